//! Exact decimal numbers.

use alloc::{format, string::ToString};
use core::{cmp::Ordering, fmt, ops::Neg, str::FromStr};

/// Significant digits kept by the parser: twice what any problem can hold.
const DIGITS: i64 = 36;
/// Exponents are clamped here, far outside what a problem can hold, so that their arithmetic cannot overflow.
const EXPONENT_LIMIT: i64 = 1_000_000_000;
/// Numbers that would need more padding zeros than this are printed with an exponent.
const PLAIN_ZEROS: usize = 80;

/// A decimal number, held exactly.
///
/// ```
/// # use opora_core::Decimal;
/// let sum = "0.1".parse::<Decimal>()?.checked_add("0.2".parse()?);
/// assert_eq!(sum, Some("0.3".parse()?));
/// # Ok::<(), opora_core::ParseDecimalError>(())
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Decimal {
    // The value is digits × 10^exponent. `digits` ends in no zero, so equal numbers have equal fields.
    digits: i128,
    exponent: i32,
}

/// The text is not a number such as `12`, `-0.5` or `1.2e3`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("not a decimal number")]
#[non_exhaustive]
pub struct ParseDecimalError;

impl Decimal {
    /// Zero.
    pub const ZERO: Self = Self { digits: 0, exponent: 0 };

    /// `units` / 10^`decimals`.
    pub fn new(units: i128, decimals: u8) -> Self {
        Self::normalized(units, -i32::from(decimals))
    }

    /// `digits` · 10^`exponent`.
    pub(crate) fn normalized(mut digits: i128, mut exponent: i32) -> Self {
        if digits == 0 {
            return Self::ZERO;
        }
        // 128-bit division is a library call, and nearly every number fits 64 bits.
        if let Ok(mut short) = i64::try_from(digits) {
            while short % 10 == 0 {
                short /= 10;
                exponent += 1;
            }
            return Self { digits: short.into(), exponent };
        }
        while digits % 10 == 0 {
            digits /= 10;
            exponent += 1;
        }
        Self { digits, exponent }
    }

    /// A float taken to 15 significant digits, as spreadsheets show it. `None` for NaN and the infinities.
    pub fn from_f64(value: f64) -> Option<Self> {
        let whole = value as i64;
        #[expect(clippy::float_cmp, reason = "only an exactly whole float may skip the formatting")]
        if whole.unsigned_abs() < 1_000_000_000_000_000 && whole as f64 == value {
            return Some(whole.into());
        }
        format!("{value:.14e}").parse().ok()
    }

    /// The nearest float.
    pub fn to_f64(self) -> f64 {
        // Both factors are exact floats here, so one operation rounds correctly.
        if self.digits.unsigned_abs() < 1 << 53 && self.exponent.abs() <= 18 {
            let (digits, power) = (self.digits as i64 as f64, 10_i64.pow(self.exponent.unsigned_abs()) as f64);
            return if self.exponent < 0 { digits / power } else { digits * power };
        }
        format!("{}e{}", self.digits, self.exponent).parse().unwrap_or(f64::NAN)
    }

    /// How many digits follow the decimal point.
    pub fn decimals(self) -> u32 {
        self.exponent.min(0).unsigned_abs()
    }

    /// Whether this is zero.
    pub fn is_zero(self) -> bool {
        self.digits == 0
    }

    /// Whether this is below zero.
    pub fn is_negative(self) -> bool {
        self.digits < 0
    }

    /// The absolute value.
    pub fn abs(self) -> Self {
        if self.is_negative() { -self } else { self }
    }

    /// The exact sum, or `None` if it needs more than 38 digits.
    pub fn checked_add(self, other: Self) -> Option<Self> {
        if self.is_zero() || other.is_zero() {
            return Some(if self.is_zero() { other } else { self });
        }
        let exponent = self.exponent.min(other.exponent);
        Some(Self::normalized(self.digits_at(exponent)?.checked_add(other.digits_at(exponent)?)?, exponent))
    }

    /// The exact product, or `None` if it needs more than 38 digits.
    pub fn checked_mul(self, other: Self) -> Option<Self> {
        let exponent = i64::from(self.exponent) + i64::from(other.exponent);
        let digits = self.digits.checked_mul(other.digits)?;
        (exponent.abs() <= EXPONENT_LIMIT).then(|| Self::normalized(digits, exponent as i32))
    }

    /// The digits written with an exponent no greater than this number's own.
    fn digits_at(self, exponent: i32) -> Option<i128> {
        match self.exponent.abs_diff(exponent) {
            0 => Some(self.digits),
            _ if self.is_zero() => Some(0),
            // Two 64-bit factors cannot overflow, which spares the slow 128-bit check.
            shift @ ..=18 if i64::try_from(self.digits).is_ok() => Some(self.digits * i128::from(10_i64.pow(shift))),
            shift => self.digits.checked_mul(10_i128.checked_pow(shift)?),
        }
    }

    /// This number times 10^`decimals`, rounded half away from zero. `None` if that overflows.
    pub(crate) fn units(self, decimals: u8) -> Option<i128> {
        let exponent = -i32::from(decimals);
        if self.exponent >= exponent {
            return self.digits_at(exponent);
        }
        let Some(divisor) = 10_i128.checked_pow(self.exponent.abs_diff(exponent)) else { return Some(0) };
        let rounds_away = (self.digits % divisor).abs() >= divisor / 2;
        Some(self.digits / divisor + if rounds_away { self.digits.signum() } else { 0 })
    }
}

impl From<i64> for Decimal {
    fn from(value: i64) -> Self {
        Self::normalized(value.into(), 0)
    }
}

impl Neg for Decimal {
    type Output = Self;

    fn neg(self) -> Self {
        Self { digits: self.digits.saturating_neg(), ..self }
    }
}

impl Ord for Decimal {
    fn cmp(&self, other: &Self) -> Ordering {
        let exponent = self.exponent.min(other.exponent);
        // Only one side is scaled; if it overflows, it is the larger in magnitude.
        match (self.digits_at(exponent), other.digits_at(exponent)) {
            (Some(left), Some(right)) => left.cmp(&right),
            (None, _) => self.digits.cmp(&0),
            (_, None) => 0.cmp(&other.digits),
        }
    }
}

impl PartialOrd for Decimal {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

fn split_sign(text: &[u8]) -> (bool, &[u8]) {
    match text {
        [b'-', rest @ ..] => (true, rest),
        [b'+', rest @ ..] => (false, rest),
        _ => (false, text),
    }
}

fn parse_exponent(text: &[u8]) -> Result<i64, ParseDecimalError> {
    let (negative, digits) = split_sign(text);
    if digits.is_empty() || !digits.iter().all(u8::is_ascii_digit) {
        return Err(ParseDecimalError);
    }
    let value = digits.iter().fold(0, |value, digit| (value * 10 + i64::from(digit - b'0')).min(EXPONENT_LIMIT));
    Ok(if negative { -value } else { value })
}

impl FromStr for Decimal {
    type Err = ParseDecimalError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (negative, text) = split_sign(text.as_bytes());
        let (mut digits, mut kept, mut exponent) = (0_i128, 0, 0_i64);
        let (mut seen_digit, mut seen_point, mut lost) = (false, false, false);
        for (at, &byte) in text.iter().enumerate() {
            match byte {
                b'0'..=b'9' if kept < DIGITS => {
                    digits = digits * 10 + i128::from(byte - b'0');
                    kept += i64::from(digits != 0);
                    exponent -= i64::from(seen_point);
                    seen_digit = true;
                }
                b'0'..=b'9' => {
                    lost |= byte != b'0';
                    exponent += i64::from(!seen_point);
                }
                b'.' if !seen_point => seen_point = true,
                b'e' | b'E' => {
                    exponent += parse_exponent(&text[at + 1..])?;
                    break;
                }
                _ => return Err(ParseDecimalError),
            }
        }
        if !seen_digit {
            return Err(ParseDecimalError);
        }
        // A last digit of 1 stands for the lost tail, so that a problem still knows that it has to round.
        if lost && digits % 10 == 0 {
            digits += 1;
        }
        let exponent = exponent.clamp(-EXPONENT_LIMIT, EXPONENT_LIMIT) as i32;
        Ok(Self::normalized(if negative { -digits } else { digits }, exponent))
    }
}

impl fmt::Display for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let digits = self.digits.unsigned_abs().to_string();
        let shift = self.exponent.unsigned_abs() as usize;
        let text = if shift == 0 {
            digits
        } else if shift > PLAIN_ZEROS {
            format!("{digits}e{}", self.exponent)
        } else if self.exponent > 0 {
            digits + &"0".repeat(shift)
        } else {
            let padded = format!("{digits:0>width$}", width = shift + 1);
            let (whole, fraction) = padded.split_at(padded.len() - shift);
            format!("{whole}.{fraction}")
        };
        out.pad_integral(!self.is_negative(), "", &text)
    }
}

impl fmt::Debug for Decimal {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

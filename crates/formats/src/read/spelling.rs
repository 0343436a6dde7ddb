//! How people write numbers and forbidden routes.

use opora_core::Decimal;

use super::DecimalMark;

const FORBIDDEN: &[&str] = &["m", "м", "x", "х", "×", "-", "–", "—", "−", ".", "∞", "+∞", "inf", "+inf", "infinity"];
const CURRENCY_SIGNS: &[char] = &['$', '€', '£', '¥', '₸', '₽', '₴', '₹', '₺'];
/// A word comes before those that it ends with.
const CURRENCY_WORDS: &[&str] =
    &["тенге", "теңге", "тг.", "тг", "руб.", "руб", "р.", "у.е.", "KZT", "RUB", "USD", "EUR", "GBP"];
/// These part thousands whatever the decimal mark is.
const GROUP_MARKS: &[char] = &[' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// Longer text is prose, and is not worth parsing.
const LONGEST: usize = 400;

/// `text` without the spaces and invisible marks around it.
pub(super) fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{feff}' | '\u{1a}'))
}

pub(super) fn is_forbidden(text: &str) -> bool {
    text.len() <= 8 && FORBIDDEN.iter().any(|sign| text.chars().flat_map(char::to_lowercase).eq(sign.chars()))
}

pub(super) fn is_currency(text: &str) -> bool {
    !text.is_empty() && without_currency(text).is_empty()
}

fn without_currency(text: &str) -> &str {
    let text = text.strip_prefix(CURRENCY_SIGNS).or_else(|| text.strip_suffix(CURRENCY_SIGNS)).unwrap_or(text);
    let bare = CURRENCY_WORDS.iter().find_map(|word| text.strip_suffix(word).or_else(|| text.strip_prefix(word)));
    bare.unwrap_or(text).trim()
}

/// Whether `text` can be a number with a decimal point, and whether with a decimal comma.
pub(super) fn fits(text: &str) -> (bool, bool) {
    let bytes = text.as_bytes();
    let digits = |bytes: &[u8]| !bytes.is_empty() && bytes.iter().all(u8::is_ascii_digit);
    match bytes.iter().position(|byte| !byte.is_ascii_digit()) {
        None => (!text.is_empty(), !text.is_empty()),
        Some(at @ 1..) if matches!(bytes[at], b'.' | b',') && digits(&bytes[at + 1..]) => {
            let grouped = at <= 3 && bytes[0] != b'0' && bytes.len() == at + 4;
            (bytes[at] == b'.' || grouped, bytes[at] == b',' || grouped)
        }
        Some(_) => (parse(text, DecimalMark::Point).is_some(), parse(text, DecimalMark::Comma).is_some()),
    }
}

/// The number that trimmed `text` spells with this decimal mark.
pub(super) fn parse(text: &str, mark: DecimalMark) -> Option<Decimal> {
    if (mark == DecimalMark::Point || !text.contains('.'))
        && let Ok(plain) = text.parse()
    {
        return Some(plain);
    }
    if text.len() > LONGEST || !text.bytes().any(|byte| byte.is_ascii_digit()) {
        return None;
    }
    // Spreadsheets keep a number as text by writing '5 or ="5".
    let text = text.strip_prefix('\'').or_else(|| text.strip_prefix("=\"")?.strip_suffix('"')).unwrap_or(text);
    let (minus_outside, text) = split_minus(text);
    let (minus_inside, text) = split_minus(without_currency(text));
    let (decimal, group) = if mark == DecimalMark::Point { ('.', ',') } else { (',', '.') };
    let (whole, fraction) = text.split_once(decimal).unwrap_or((text, ""));
    if (minus_outside && minus_inside) || text.ends_with(',') || text.starts_with(['-', '+', ',']) {
        return None;
    }
    let mut plain = ungrouped(whole, group)?;
    if !fraction.is_empty() {
        plain.extend([".", fraction]);
    }
    let value: Decimal = plain.parse().ok()?;
    Some(if minus_outside || minus_inside { -value } else { value })
}

fn split_minus(text: &str) -> (bool, &str) {
    match text.strip_prefix(['-', '−', '–']) {
        Some(rest) => (true, rest),
        None => (false, text.strip_prefix('+').unwrap_or(text)),
    }
}

/// `whole` without its thousands marks, which must all be the same and stand at every third digit.
fn ungrouped(whole: &str, group: char) -> Option<String> {
    let Some(mark) = whole.chars().find(|c| *c == group || GROUP_MARKS.contains(c)) else {
        return Some(whole.to_owned());
    };
    let sound = whole.split(mark).enumerate().all(|(index, digits)| {
        let sized = if index == 0 { (1..=3).contains(&digits.len()) } else { digits.len() == 3 };
        sized && digits.bytes().all(|byte| byte.is_ascii_digit())
    });
    (sound && !whole.starts_with('0')).then(|| whole.replace(mark, ""))
}

/// Whether a point or a comma stands before a digit, and so is not the end of a currency's name.
pub(super) fn has_mark(text: &str) -> bool {
    text.as_bytes().windows(2).any(|pair| matches!(pair[0], b'.' | b',') && pair[1].is_ascii_digit())
}

//! The part of the address after `#`: a page and its parameters, as in `#/compare?count=100&seed=7`.

use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Everything but what keeps `3x4,5x5` and `5..20` readable.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b',').remove(b'.').remove(b'-').remove(b'_');

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Page {
    #[default]
    Compare,
    Solve,
    Practice,
    Methods,
}

impl Page {
    pub const ALL: [Self; 4] = [Self::Compare, Self::Solve, Self::Practice, Self::Methods];

    pub fn name(self) -> &'static str {
        match self {
            Self::Compare => "compare",
            Self::Solve => "solve",
            Self::Practice => "practice",
            Self::Methods => "methods",
        }
    }
}

/// `name=value` pairs.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Parameters(Vec<(String, String)>);

impl Parameters {
    pub fn parse(query: &str) -> Self {
        let decode = |text: &str| percent_decode_str(text).decode_utf8_lossy().into_owned();
        let pairs = query.trim_start_matches('?').split('&').filter(|pair| !pair.is_empty());
        let split = pairs.map(|pair| pair.split_once('=').unwrap_or((pair, "")));
        Self(split.map(|(name, value)| (decode(name), decode(value))).collect())
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.iter().find(|pair| pair.0 == name).map(|pair| pair.1.as_str())
    }

    pub fn with(mut self, name: &str, value: impl fmt::Display) -> Self {
        self.0.retain(|pair| pair.0 != name);
        self.0.push((name.to_owned(), value.to_string()));
        self
    }
}

/// With its `?`, or nothing if there are no pairs.
impl fmt::Display for Parameters {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (at, (name, value)) in self.0.iter().enumerate() {
            write!(out, "{}{}", if at == 0 { '?' } else { '&' }, utf8_percent_encode(name, ESCAPED))?;
            if !value.is_empty() {
                write!(out, "={}", utf8_percent_encode(value, ESCAPED))?;
            }
        }
        Ok(())
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Address {
    pub page: Page,
    pub parameters: Parameters,
}

impl Address {
    /// `None` if there is no such page.
    pub fn parse(hash: &str) -> Option<Self> {
        let (path, query) = hash.split_once('?').unwrap_or((hash, ""));
        let page = match path.trim_matches(['#', '/']) {
            "" => Page::default(),
            name => Page::ALL.into_iter().find(|page| page.name() == name)?,
        };
        Some(Self { page, parameters: Parameters::parse(query) })
    }
}

/// Without the `#`.
impl fmt::Display for Address {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "/{}{}", self.page.name(), self.parameters)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_address_reads_back_and_stays_legible() {
        let parameters = Parameters::default().with("sizes", "3x4,5x5").with("odd", "a&b=#ж");
        let address = Address { page: Page::Compare, parameters };
        assert_eq!(address.to_string(), "/compare?sizes=3x4,5x5&odd=a%26b%3D%23%D0%B6");
        assert_eq!(Address::parse(&format!("#{address}")), Some(address));
        assert_eq!(Address::parse(""), Some(Address::default()));
        assert_eq!(Address::parse("#/nowhere"), None);
        assert_eq!(Parameters::parse("a=%ZZ%").get("a"), Some("%ZZ%"));
    }
}

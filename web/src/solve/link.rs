//! The table and the walk-through's options as an address's parameters. Browser storage holds the same text.
//!
//! Version 1: `p` is the sheet as tab-separated text, compressed with zlib and written in URL-safe Base64.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::{
    deflate::compress_to_vec_zlib,
    inflate::{TINFLStatus, decompress_to_vec_zlib_with_limit},
};

use super::{draft::Draft, tabs, walk::Options};
use crate::address::Parameters;

const VERSION: &str = "1";
/// The largest table that a link or the browser's storage holds.
pub const MOST_ROUTES: usize = 90_000;
const MOST_BYTES: usize = 4 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Unreadable {
    Newer,
    Damaged,
    TooLarge,
}

impl Unreadable {
    pub fn message(self) -> String {
        match self {
            Self::Newer => t!("link-newer"),
            Self::Damaged => t!("link-damaged"),
            Self::TooLarge => t!("link-too-large"),
        }
    }
}

/// `None` if the table is too large.
pub fn write(draft: &Draft, options: &Options) -> Option<Parameters> {
    let text =
        (draft.routes() <= MOST_ROUTES).then(|| tabs::write(draft.sheet())).filter(|text| text.len() <= MOST_BYTES)?;
    let mut parameters = options.write(Parameters::default().with("v", VERSION));
    if draft.maximize {
        parameters = parameters.with("goal", "max");
    }
    Some(parameters.with("p", URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&text, 6))))
}

pub fn read(parameters: &Parameters) -> Result<(Draft, Options), Unreadable> {
    if parameters.get("v").is_some_and(|version| version != VERSION) {
        return Err(Unreadable::Newer);
    }
    let packed = URL_SAFE_NO_PAD.decode(parameters.get("p").unwrap_or_default()).or(Err(Unreadable::Damaged))?;
    let text = decompress_to_vec_zlib_with_limit(&packed, MOST_BYTES).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => Unreadable::TooLarge,
        _ => Unreadable::Damaged,
    })?;
    // Splitting makes a string of every cell, so they are counted first. Names and amounts at most triple the routes.
    if text.split(|byte| b"\t\r\n".contains(byte)).count() > 4 * MOST_ROUTES {
        return Err(Unreadable::TooLarge);
    }
    let mut draft = Draft::from_sheet(tabs::read(&text)).ok_or(Unreadable::Damaged)?;
    draft.maximize = match parameters.get("goal") {
        None | Some("min") => false,
        Some("max") => true,
        Some(_) => return Err(Unreadable::Damaged),
    };
    Ok((draft, Options::read(parameters).ok_or(Unreadable::Damaged)?))
}

#[cfg(test)]
mod tests {
    use opora_core::Method;

    use super::{super::draft::Spot, *};

    const VERSION_1: &str = include_str!("../../../tests/fixtures/solve-link-1.txt");

    #[test]
    fn a_version_1_link_opens_whole() {
        let (draft, options) = read(&Parameters::parse(VERSION_1.trim())).unwrap();
        let sheet: Vec<String> = draft.sheet().map(|row| row.join("|")).collect();
        assert_eq!(sheet, ["|Алматы|\"B\"\t2|", "Depot|1,5|M|10", "|3|4|20", "|12|15|"]);
        assert!(
            draft.maximize
                && options.reversed
                && options.conventions.dummy_last
                && options.conventions.largest_shipment
        );
        assert_eq!((options.method, options.frame, options.choices.len()), (Method::Vogel, 3, 2));
    }

    #[test]
    fn what_is_written_reads_back_with_its_mistakes() {
        let (mut draft, options) = read(&Parameters::parse(VERSION_1.trim())).unwrap();
        draft.set(Spot::FIRST_COST, "1O\n".into());
        let (again, same) = read(&Parameters::parse(&write(&draft, &options).unwrap().to_string())).unwrap();
        assert!(again.sheet().eq(draft.sheet()) && again.maximize);
        assert_eq!(same, options);
    }

    #[test]
    fn damaged_newer_and_oversized_links_are_told_apart() {
        let fault = |query: &str| read(&Parameters::parse(query)).err();
        let whole = VERSION_1.trim();
        for cut in whole.find("&p=").unwrap()..whole.len() {
            assert_eq!(fault(&whole[..cut]), Some(Unreadable::Damaged));
        }
        assert_eq!(fault(&whole.replace("v=1", "v=2")), Some(Unreadable::Newer));
        for bomb in [vec![b'1'; 2 * MOST_BYTES], vec![b'\t'; MOST_BYTES / 2]] {
            let packed = URL_SAFE_NO_PAD.encode(compress_to_vec_zlib(&bomb, 6));
            assert_eq!(fault(&format!("p={packed}")), Some(Unreadable::TooLarge));
        }
    }
}

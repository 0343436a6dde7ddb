//! Tables and reports as files for people to read.

use std::{fmt::Write, io, path::Path};

use opora_formats::document::{Block, Document, to_html_fragment};
use opora_report::{chart::marker_styles, gallery, whole};
use opora_study::Experiment;
use opora_words::Language;

use crate::pictures;

/// The page's own style sheets, so that a report looks like it.
const STYLES: [&str; 5] = [
    pictures::THEME,
    include_str!("../../../web/styles/1-page.css"),
    include_str!("../../../web/styles/3-document.css"),
    include_str!("../../../web/styles/9-print.css"),
    include_str!("report.css"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Html,
    Docx,
    Latex,
    Markdown,
}

impl Kind {
    /// The kind that the name's ending stands for.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()?.to_ascii_lowercase().as_str() {
            "html" | "htm" => Some(Self::Html),
            "docx" => Some(Self::Docx),
            "tex" => Some(Self::Latex),
            "md" => Some(Self::Markdown),
            _ => None,
        }
    }

    pub fn write(self, blocks: &[Block]) -> io::Result<Vec<u8>> {
        let document = document(blocks);
        Ok(match self {
            Self::Html => document.to_html(&styles(), |_| {}).into(),
            Self::Docx => document.to_docx(|_| {}).map_err(io::Error::other)?,
            Self::Latex => document.to_latex(|_| {}).into(),
            Self::Markdown => document.to_markdown().into(),
        })
    }

    /// The whole experiment. Only HTML holds its charts.
    pub fn report(self, experiment: &Experiment, weights: [f64; 3]) -> io::Result<Vec<u8>> {
        let (opening, body) = (whole::opening(experiment), whole::body(experiment, weights));
        if self != Self::Html {
            return self.write(&[opening, body].concat());
        }
        let mut html = to_html_fragment(&opening);
        for (_, chart) in gallery::charts(experiment, experiment.largest().as_slice()) {
            let (svg, remark) = (pictures::svg(&chart)?, to_html_fragment(&[Block::Note(chart.remark)]));
            writeln!(html, "<figure class=\"chart\">{svg}<figcaption>{remark}</figcaption></figure>")
                .map_err(io::Error::other)?;
        }
        let body = to_html_fragment(&body);
        Ok(document(&[]).html_around(&format!("{html}<div class=\"report-body\">{body}</div>"), &styles()).into())
    }
}

fn document(blocks: &[Block]) -> Document<'_> {
    Document::new("Opora", Language::current().code(), blocks)
}

fn styles() -> String {
    STYLES.concat() + &marker_styles()
}

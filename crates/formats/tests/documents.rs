//! Documents as Word, LaTeX and HTML files.

use std::io::{Cursor, Read};

use opora_formats::document::{Block, Cell, Document, Table, Tone};
use proptest::prelude::*;

const HOSTILE: &str = "[*]</w:t></title><script>&\"\\input{x}%^^5c$#_~\0\u{1b}\n\n\u{ffff}🚚中";

/// `text` in every place that takes one.
fn everywhere(text: &str) -> Vec<Block> {
    let mut cell = Cell::text(text);
    cell.note = text.into();
    let mut route = cell.clone().toned(Tone::Chosen);
    (route.corner, route.sign, route.path) = (text.into(), text.chars().next(), [true; 4]);
    let mut table = Table::new(text.into(), [text.into()]);
    table.rows.extend([vec![cell.clone(), route, cell.toned(Tone::Closed)], vec![], vec![Cell::figure(text, None)]]);
    let mut tableau = table.clone();
    tableau.tableau = true;
    let texts = [Block::Heading(0, text.into()), Block::Heading(9, text.into()), Block::Paragraph(text.into())];
    let lists = [Block::Note(text.into()), Block::List(vec![text.into()]), Block::List(vec![])];
    [texts, lists, [table, tableau, Table::default()].map(Block::Table)].concat()
}

/// A transportation table whose last cell is a corner of a loop.
fn tableau(rows: usize, columns: usize) -> [Block; 1] {
    let mut route = Cell::figure("", None);
    route.corner = "12".into();
    let mut table = Table::new("Plan".into(), (0..=columns).map(|column| format!("B{column}")));
    table.tableau = true;
    table.rows.resize(rows + 1, [vec![Cell::text("A")], vec![route; columns]].concat());
    let last = &mut table.rows[rows][columns];
    (last.text, last.note, last.tone) = ("40".into(), "Δ₁".into(), Tone::Basic);
    (last.sign, last.path) = (Some('−'), [true, false, false, true]);
    [Block::Table(table)]
}

/// A part of the Word file, all of whose parts must be well-formed.
fn word_part(document: Document, name: &str) -> String {
    let mut archive = zip::ZipArchive::new(Cursor::new(document.to_docx(|_| {}).unwrap())).unwrap();
    let read = |mut part: zip::read::ZipFile<'_, _>| {
        let mut xml = String::new();
        part.read_to_string(&mut xml).unwrap();
        roxmltree::Document::parse(&xml).unwrap();
        xml
    };
    for index in 0..archive.len() {
        read(archive.by_index(index).unwrap());
    }
    read(archive.by_name(name).unwrap())
}

fn word_body(blocks: &[Block]) -> String {
    word_part(Document::new("", "en", blocks), "word/document.xml")
}

/// The text of each element called `name`.
fn texts(xml: &str, name: &str) -> Vec<String> {
    let tree = roxmltree::Document::parse(xml).unwrap();
    let elements = tree.descendants().filter(|node| node.tag_name().name() == name);
    elements
        .map(|node| node.descendants().filter(roxmltree::Node::is_text).filter_map(|n| n.text()).collect())
        .collect()
}

fn latex_body(blocks: &[Block]) -> String {
    let latex = Document::new("", "en", blocks).to_latex(|_| {});
    latex.split_once("\\begin{document}").unwrap().1.trim().to_owned()
}

#[test]
fn word_keeps_names_as_text() {
    let blocks = everywhere(HOSTILE);
    let document = Document::new(HOSTILE, HOSTILE, &blocks);
    let shown = HOSTILE.replace(char::is_control, " ").replace('\u{ffff}', "\u{fffd}");
    assert_eq!(texts(&word_part(document, "word/document.xml"), "p")[..5], [shown.as_str(); 5]);
    assert_eq!(texts(&word_part(document, "docProps/core.xml"), "title"), [shown]);
}

#[test]
fn word_shows_every_part_of_a_cell() {
    let xml = word_body(&tableau(2, 2));
    assert_eq!(texts(&xml, "tc").last().unwrap(), "−│12─40\u{a0}\u{a0}Δ1");
    assert_eq!(texts(&xml, "tblHeader").len(), 1);
    assert!(xml.contains("subscript") && xml.contains(r#"w:fill="E6F0F8""#));
}

#[test]
fn word_has_the_language_and_every_style_it_uses() {
    let blocks = [everywhere("a"), tableau(30, 30).into()].concat();
    let styles = word_part(Document::new("", "kk", &blocks), "word/styles.xml");
    assert!(styles.contains(r#"<w:lang w:val="kk-KZ"/>"#));
    for used in word_body(&blocks).split("Style w:val=\"").skip(1) {
        let (id, _) = used.split_once('"').unwrap();
        assert!(styles.contains(&format!("w:styleId=\"{id}\"")), "{id}");
    }
}

#[test]
fn only_wide_tables_turn_the_paper() {
    for (columns, turned) in [(5, false), (30, true)] {
        let blocks = tableau(4, columns);
        assert_eq!(word_body(&blocks).contains("landscape"), turned);
        assert_eq!(Document::new("", "en", &blocks).to_latex(|_| {}).contains("landscape"), turned);
    }
}

#[test]
fn a_table_that_no_page_holds_is_cut_into_bands() {
    assert_eq!(texts(&word_body(&tableau(30, 34)), "tbl").len(), 1);
    let xml = word_body(&tableau(1, 100));
    assert_eq!(texts(&xml, "tbl").len(), 2);
    assert_eq!(texts(&xml, "tc").len(), 2 * (100 + 2), "each band has the row headings");
}

#[test]
fn latex_keeps_names_as_text() {
    let body = latex_body(&[Block::Paragraph("[\\input{x}% ^^5c\n\n$#_&~ a--b Ә🚚ł c₂,₁₀ ≤ −1".into())]);
    let expected = concat!(
        r"{[}\textbackslash{}input\{x\}\% \textasciicircum{}\textasciicircum{}5c \$\#\_\&\textasciitilde{} ",
        r"a-\kern0pt{}-b Ә\glyph{1F69A}{}\glyph{0142}{ł} c\textsubscript{2,10} \ensuremath{\leq} \ensuremath{-}1",
    );
    assert_eq!(body.lines().next(), Some(expected));
    let blocks = everywhere(HOSTILE);
    let latex = Document::new(HOSTILE, HOSTILE, &blocks).to_latex(|_| {});
    assert!(!latex.contains("\\input") && !latex.contains("^^"));
}

#[test]
fn latex_shows_every_part_of_a_cell() {
    let cell = concat!(
        r"\tone{basic}\route[\looptop\loopleft\sign{\ensuremath{-}}]",
        r"{12}{\textbf{40}}{\ensuremath{\Delta}\textsubscript{1}}"
    );
    assert!(latex_body(&tableau(2, 2)).contains(cell));
}

#[test]
fn latex_breaks_long_tables_and_long_lines() {
    assert!(latex_body(&tableau(31, 31)).starts_with("\\begin{tableau}"));
    assert!(latex_body(&tableau(200, 3)).contains("\\endhead"));
    for text in ["a".repeat(300_000), "a ".repeat(300_000)] {
        assert!(latex_body(&[Block::Paragraph(text)]).lines().all(|line| line.len() < 2000));
    }
}

#[test]
fn html_keeps_names_as_text() {
    let blocks = everywhere(HOSTILE);
    let html = Document::new(HOSTILE, HOSTILE, &blocks).to_html("/* </style> */", |_| {});
    assert!(html.starts_with("<!doctype html>\n<html lang=\"en\">"));
    assert!(!html.contains("<script") && !html.contains('\0'));
    assert_eq!((html.matches("</title>").count(), html.matches("</style>").count()), (1, 1));
}

#[test]
fn progress_rises_with_the_blocks() {
    let blocks = vec![Block::Paragraph(String::new()); 4];
    let mut shares = Vec::new();
    Document::new("", "en", &blocks).to_docx(|share| shares.push(share)).unwrap();
    assert_eq!(shares, [0.0, 0.25, 0.5, 0.75]);
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(48))]

    #[test]
    fn no_text_changes_the_structure(letters in prop::collection::vec(any::<char>(), 1..40)) {
        let blocks = everywhere(&String::from_iter(letters));
        prop_assert_eq!(texts(&word_body(&blocks), "tc").len(), 24);
        let latex = latex_body(&blocks).replace("\\\\", "").replace("\\{", "").replace("\\}", "").replace("\\&", "");
        prop_assert_eq!(latex.matches('{').count(), latex.matches('}').count());
        prop_assert_eq!(latex.matches('&').count(), 16);
    }
}

//! Encodings, separators and numbers.

use opora_core::{Cell, Problem};
use opora_formats::read::{DecimalMark, Notice, Separator};

use crate::reading::{LABELLED, article, assert_all_are_the_article, hinted, one, question};

#[test]
fn text_is_decoded() {
    let encoded = |name: &str| {
        let text = LABELLED.replace("A1", name);
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<_>>();
        let page = if name.contains(|c| c > '\u{400}') { encoding_rs::WINDOWS_1251 } else { encoding_rs::WINDOWS_1252 };
        let marked = format!("\u{feff}{text}");
        let wide = [&text, &marked].map(|text| [utf16(text, u16::to_le_bytes), utf16(text, u16::to_be_bytes)]);
        [wide.concat(), vec![page.encode(&text).0.into(), text.clone().into(), marked.into()]].concat()
    };
    for name in ["Шымкент", "А1", "Шу", "Склад №1", "ОМСК", "Köln", "Besançon", "Évry", "São João"]
    {
        for bytes in encoded(name) {
            assert_eq!(one(&bytes).unwrap().named.suppliers[0], name);
        }
    }
    let controls = "\0".repeat(40);
    assert_eq!(one(format!("\u{feff}{}", LABELLED.replace("A1", &controls))).unwrap().named.suppliers[0], controls);
    let json = r#"{"costs": [[1]], "supply": [1], "demand": [1], "suppliers": ["Шу"]}"#;
    assert_eq!(
        one(json.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>()).unwrap().named.suppliers,
        ["Шу"]
    );
}

#[test]
fn separators_and_line_ends_are_found() {
    let texts: Vec<_> = [";", "\t", "|", ", ", " ; ", "  "]
        .into_iter()
        .flat_map(|separator| {
            ["\n", "\r\n", "\r", "\r\r\n"].map(|end| LABELLED.replace(',', separator).replace('\n', end))
        })
        .chain([format!("sep=;\n{}", LABELLED.replace(',', ";"))])
        .collect();
    assert_all_are_the_article(&texts.iter().map(String::as_str).collect::<Vec<_>>());
    assert_all_are_the_article(&["8,0 6,0 10,0 9,0 120\n9,0 12,0 13,0 7,0 100\n14,0 9,0 16,0 5,0 80\n70 90 60 80"]);
    assert!(hinted(LABELLED, |hints| hints.separator = Some(Separator::Tab)).is_err());
}

fn first_cost(spelling: &str) -> Option<String> {
    let reading = one(LABELLED.replace(',', "\t").replacen("\t8\t", &format!("\t{spelling}\t"), 1)).ok()?;
    Some(reading.named.problem.cost(Cell { row: 0, column: 0 }).map_or("forbidden".into(), |cost| cost.to_string()))
}

#[test]
fn numbers_are_read_as_people_write_them() {
    for spelling in [
        "1200,5",
        "1 200,50",
        "1\u{a0}200.5",
        "1\u{202f}200,500",
        "1.200,5",
        "$1,200.50",
        "1'200.5 €",
        "1200,5 тг.",
        "'1200.5",
        "1,2005E+03",
    ] {
        assert_eq!(first_cost(spelling), Some("1200.5".into()), "{spelling}");
    }
    for (spelling, value) in
        [("−5", "-5"), ("-$5", "-5"), ("0,125", "0.125"), ("1,000,000", "1000000"), ("5 руб.", "5")]
    {
        assert_eq!(first_cost(spelling), Some(value.into()), "{spelling}");
    }
    for sign in ["M", "m", "М", "x", "Х", "-", "—", ".", "∞", "Inf"] {
        assert_eq!(first_cost(sign), Some("forbidden".into()), "{sign}");
    }
    for wrong in ["1,2,3", "12 5", "1 20,5", "01.05.2024", "5%", "--5", "NaN", "$", "5-", "(5)"] {
        assert_eq!(first_cost(wrong), None, "{wrong}");
    }
}

#[test]
fn a_doubtful_number_is_settled_by_the_file_or_by_a_question() {
    let table = |cost: &str, supply: &str, demand: &str| format!("1,200;{cost};{supply}\n1;{demand};");
    let cost = |reading: opora_formats::read::Reading| {
        reading.named.problem.cost(Cell { row: 0, column: 0 }).unwrap().to_string()
    };
    assert_eq!(cost(one(table("2,5", "3", "2")).unwrap()), "1.2");
    assert_eq!(cost(one(table("2.5", "3", "2")).unwrap()), "1200");
    let balanced = one(table("2", "1,001", "1000")).unwrap();
    assert!(matches!(balanced.notices[..], [Notice::AlsoFits(_)]));
    assert_eq!(cost(balanced), "1200");

    let doubtful = table("2", "3", "2");
    let readings =
        question(one(&doubtful)).into_iter().map(|picked| cost(hinted(&doubtful, |hints| *hints = picked).unwrap()));
    assert_eq!(readings.collect::<Vec<_>>(), ["1200", "1.2"]);
    assert_eq!(question(one("\"1,200\",2,3\n1,2,")).len(), 2);
    assert_eq!(cost(one("1.125,2,3\n1,2,").unwrap()), "1.125");
    assert!(hinted(table("2.5", "3", "2"), |hints| hints.decimal = Some(DecimalMark::Comma)).is_err());
    assert_eq!(one(format!("Rate,\"1,200\"\n\n{LABELLED}")).unwrap().named.problem, article());
}

#[test]
fn the_totals_show_where_a_space_parts_thousands() {
    let expected = Problem::from_integers(&[[8, 6, 10], [9, 7, 12]], &[1200, 1300], &[1500, 600, 400]).unwrap();
    let typed = "8 6 10 1 200\n9 7 12 1 300\n1 500 600 400";
    let reading = one(typed).unwrap();
    let [Notice::AlsoFits(other)] = &reading.notices[..] else { panic!("{reading:?}") };
    assert_eq!(hinted(typed, |hints| *hints = other.clone()).unwrap().named.problem.columns(), 4);
    assert_eq!((reading.named.problem, reading.used.separator), (expected, Some(Separator::SpaceThousands)));

    let unbalanced = one(typed.replace("400", "450")).unwrap();
    let [Notice::AlsoFits(other)] = &unbalanced.notices[..] else { panic!("{unbalanced:?}") };
    assert_eq!(other.separator, Some(Separator::SpaceThousands));

    let aligned = "     B1  B2  Supply\nA1  1 250,5  6  120 500\nDemand  120 000  500";
    let problem = one(aligned).unwrap().named.problem;
    assert_eq!(problem.cost(Cell { row: 0, column: 0 }), "1250.5".parse().ok());
    assert_eq!(problem.demand().collect::<Vec<_>>(), [120_000.into(), 500.into()]);
    assert_eq!(one("8 6 10 9 120\n9 12 13 7 100\n70 90 60 180").unwrap().notices, []);
}

//! Input that is large, or claims to be.

use std::io::{Cursor, Read, Write};

use opora_formats::{
    MAX_INPUT_BYTES, MAX_LINES,
    read::{Fault, Hints, Source, read},
};
use zip::{ZipWriter, write::SimpleFileOptions};

use crate::reading::{fixture, one};

pub fn zipped<'a>(parts: impl IntoIterator<Item = (&'a str, &'a [u8])>) -> Vec<u8> {
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive
            .start_file(name, SimpleFileOptions::default().compression_method(zip::CompressionMethod::Stored))
            .unwrap();
        archive.write_all(bytes).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

fn fault(bytes: impl AsRef<[u8]>) -> Fault {
    one(bytes).unwrap_err().fault
}

#[test]
fn a_size_line_is_not_believed() {
    assert_eq!(fault("1000000000 1000000000\n1 2 3\n4 5 6\n7 8 9"), Fault::TooManyRoutes);
    assert!(matches!(fault("5000 5000\n1 2 3\n4 5 6\n7 8 9"), Fault::Count { expected: 5000, .. }));
}

#[test]
fn oversized_or_deep_input_is_refused() {
    assert_eq!(fault(vec![0; MAX_INPUT_BYTES + 1]), Fault::TooManyBytes);
    assert!(matches!(fault(format!("{{\"costs\":{}", "[".repeat(1_000_000))), Fault::Json { .. }));
}

#[test]
fn a_table_with_millions_of_lines_is_refused() {
    let ones = "1,".repeat(MAX_LINES - 1) + "1";
    assert_eq!(fault(format!(r#"{{"costs": [[{ones}]], "supply": [1], "demand": [{ones}]}}"#)), Fault::TooManyLines);
    assert_eq!(fault(format!("{ones},{ones}")), Fault::TooManyLines);
}

#[test]
fn a_workbook_is_held_to_the_size_that_it_claims() {
    let mut bytes = fixture("workbooks/planner.xlsx");
    let size = bytes.windows(4).position(|bytes| bytes == b"PK\x01\x02").unwrap() + 24;
    for (claim, expected) in [(3_000_000_000_u32, Fault::TooManyBytes), (5, Fault::Unreadable)] {
        bytes[size..size + 4].copy_from_slice(&claim.to_le_bytes());
        assert_eq!(fault(&bytes), expected);
    }
}

#[test]
fn an_old_workbooks_sheet_cannot_start_inside_a_record() {
    let mut file = cfb::CompoundFile::open(Cursor::new(fixture("workbooks/planner.xls"))).unwrap();
    let mut stream = Vec::new();
    file.open_stream("Workbook").unwrap().read_to_end(&mut stream).unwrap();
    let mut sheet = 0;
    while stream[sheet..sheet + 2] != [0x85, 0] {
        sheet += 4 + usize::from(u16::from_le_bytes([stream[sheet + 2], stream[sheet + 3]]));
    }
    let inside = stream.len() as u32 + 4;
    stream[sheet + 4..sheet + 8].copy_from_slice(&inside.to_le_bytes());
    // A record of no known kind, whose data is a list of nine merged ranges with nothing in it.
    stream.extend([0x77, 0x77, 6, 0, 0xE5, 0, 2, 0, 9, 0]);
    file.create_stream("Workbook").unwrap().write_all(&stream).unwrap();
    assert_eq!(fault(file.into_inner().into_inner()), Fault::Unreadable);
}

#[test]
fn repeats_are_counted_before_they_are_made() {
    let content = r#"<table:table><table:table-row table:number-rows-repeated="1000000"><table:table-cell
        table:number-columns-repeated="16000" office:value-type="float" office:value="1"/></table:table-row></table:table>"#;
    assert_eq!(fault(zipped([("content.xml", content.as_bytes())])), Fault::TooManyRoutes);
}

#[test]
fn progress_rises_to_one() {
    let text = ("7,".repeat(300) + "1\n").repeat(300) + &"1,".repeat(300);
    let mut shares = Vec::new();
    let reading =
        read(&[Source { name: "", bytes: text.as_bytes() }], &Hints::default(), &mut |share| shares.push(share));
    assert_eq!(reading.unwrap().named.problem.rows(), 300);
    assert!(shares.is_sorted() && (50..300).contains(&shares.len()));
    assert_eq!((shares.first(), shares.last()), (Some(&0.0), Some(&1.0)));
}

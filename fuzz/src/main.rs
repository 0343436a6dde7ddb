//! No text makes the reader panic, and whatever it reads survives being written and read again.

#![no_main]

use opora_formats::{
    read::{DecimalMark, Hints, Layout, Reading, Source, read},
    write::{self, Format, Style},
};

fn reading(files: &[&[u8]], hints: &Hints) -> Option<Reading> {
    let sources: Vec<_> = files.iter().map(|bytes| Source { name: "", bytes }).collect();
    read(&sources, hints, &mut |share| assert!((0.0..=1.0).contains(&share))).ok()
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    // A form feed parts files, and the length picks hints, so that any text file serves as a seed.
    let files: Vec<_> = bytes.splitn(3, |&byte| byte == 0x0C).collect();
    let mut hints = Hints::default();
    hints.layout = Layout::ALL.get(bytes.len() % 16).copied();
    hints.decimal = DecimalMark::ALL.get(bytes.len() % 7).copied();
    for Reading { named, .. } in [Hints::default(), hints].iter().filter_map(|hints| reading(&files, hints)) {
        if named.problem.rounded_costs().or(named.problem.rounded_amounts()).is_none() {
            let csv = write::problem(&named, Format::Csv, &Style::default()).unwrap();
            assert_eq!(reading(&[&csv], &Hints::default()).map(|again| again.named), Some(named));
        }
    }
});

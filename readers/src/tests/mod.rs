mod columns;
mod encodings;
mod formats;
mod limits;
mod manifests;
mod properties;
mod styles;
mod tables;
mod typed;
mod writers;

use super::{ReadError, Reading, Readings};

/// The reading that is used without asking the user, or the reason why there is none.
fn read(file: &[u8]) -> Result<Reading, ReadError> {
    let mut readings = super::read(file, None);
    readings.doubt.map_or_else(|| Ok(readings.all.swap_remove(0)), Err)
}

#[track_caller]
fn reading(file: impl AsRef<[u8]>) -> Reading {
    let file = file.as_ref();
    read(file).unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(file)))
}

/// A reading in one line: `a|b|c: 0-1 1-2`, with `>` for arcs.
fn summary(reading: &Reading) -> String {
    let mark = if reading.directed { '>' } else { '-' };
    let edges = reading.edges.iter().map(|(a, b)| format!(" {a}{mark}{b}"));
    format!("{}:{}", reading.names.join("|"), edges.collect::<String>())
}

#[track_caller]
fn assert_reads(file: &str, expected: &str) {
    assert_eq!(summary(&reading(file)), expected, "{file}");
}

#[track_caller]
fn assert_notes(file: impl AsRef<[u8]>, part: &str) {
    let Reading { mut notes, direction_note, .. } = reading(file);
    notes.extend(direction_note.map(String::from));
    assert!(notes.iter().any(|note| note.contains(part)), "{notes:?}");
}

#[track_caller]
fn assert_refuses(file: impl AsRef<[u8]>, start: &str) {
    match read(file.as_ref()) {
        Ok(reading) => panic!("read as {}: {}", reading.format, summary(&reading)),
        Err(error) => assert!(error.to_string().starts_with(start), "{error}"),
    }
}

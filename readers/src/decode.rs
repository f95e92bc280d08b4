//! From bytes to text with `\n` line ends.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::builder::Builder;
use super::error::{ReadError, Result, line_after};

const WORKBOOK: &str =
    "this is a spreadsheet or a zip archive; save the sheet as CSV, or unpack it";
const OFFICE: &str = "this is an Office document; save it as CSV or plain text";
const COMPRESSED: &str = "this file is compressed; unpack it first";
const IMAGE: &str = "this is an image; a graph file is text, such as a list of edges";
const PDF: &str = "this is a PDF; a graph file is text, such as a list of edges";

/// How the files that people open by mistake begin, and what to tell them.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"PK\x03\x04", WORKBOOK),
    (b"\xD0\xCF\x11\xE0", OFFICE),
    (b"{\\rtf", OFFICE),
    (b"\x1F\x8B", COMPRESSED),
    (b"BZh9", COMPRESSED),
    (b"\xFD7zXZ", COMPRESSED),
    (b"7z\xBC\xAF", COMPRESSED),
    (b"\x89PNG", IMAGE),
    (b"\xFF\xD8\xFF", IMAGE),
    (b"GIF87a", IMAGE),
    (b"GIF89a", IMAGE),
    (b"%PDF-", PDF),
];

/// How many bytes are examined to guess the encoding.
const SAMPLE: usize = 1 << 16;

pub fn text(bytes: &[u8], graph: &mut Builder) -> Result<String> {
    if let Some(&(_, advice)) = SIGNATURES.iter().find(|(s, _)| bytes.starts_with(s)) {
        return Err(advice.into());
    }
    let from_bom = Encoding::for_bom(bytes).map(|(encoding, _)| encoding);
    let encoding = from_bom
        .or_else(|| unmarked_utf16(bytes))
        .or_else(|| is_mostly_utf8(bytes).then_some(UTF_8))
        .or_else(|| declared_in_xml(bytes))
        .unwrap_or_else(|| guess_code_page(bytes, graph));
    let (text, damaged) = encoding.decode_with_bom_removal(bytes);
    let text = normalise_line_ends(text);

    let line_at = |offset| line_after(&text.as_bytes()[..offset]);
    if let Some(offset) = text.find(|c: char| c.is_ascii_control() && !c.is_whitespace()) {
        let cause = "found a control character, so this is not a plain text file";
        return Err(ReadError::at(line_at(offset), cause));
    }
    if damaged && let Some(offset) = text.find(char::REPLACEMENT_CHARACTER) {
        let name = encoding.name();
        let cause = format!("a character is not valid {name}; retype it and save as UTF-8");
        return Err(ReadError::at(line_at(offset), cause));
    }
    Ok(without_code_fence(text))
}

/// In UTF-16 every digit, separator and line end has a zero byte, always on the same side.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let units = bytes.chunks_exact(2).take(SAMPLE / 2);
    let zeros = |side: usize| units.clone().filter(|unit| unit[side] == 0).count();
    let enough = (units.len() / 10).max(2);
    [(UTF_16LE, 1), (UTF_16BE, 0)]
        .into_iter()
        .find(|&(_, high)| zeros(high) >= enough && zeros(high) > 2 * zeros(1 - high))
        .map(|(encoding, _)| encoding)
}

/// Mostly valid UTF-8 is read as UTF-8, so that one bad byte is reported and garbles no other name.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let (mut valid, mut invalid) = (0, 0);
    for chunk in bytes.utf8_chunks() {
        valid += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        invalid += usize::from(!chunk.invalid().is_empty());
    }
    valid >= 2 * invalid
}

/// The code page in `<?xml version="1.0" encoding="…"?>`.
fn declared_in_xml(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.utf8_chunks().next()?.valid();
    let (_, rest) = declaration.split_once("?>")?.0.split_once("encoding")?;
    let label = rest.split(['"', '\'']).nth(1)?;
    Encoding::for_label(label.as_bytes())
        .filter(|&encoding| encoding.is_ascii_compatible() && encoding != UTF_8)
}

fn guess_code_page(bytes: &[u8], graph: &mut Builder) -> &'static Encoding {
    let first_non_ascii = bytes.iter().position(|b| !b.is_ascii()).unwrap_or(0);
    // The detector weighs pairs of letters, so it needs a little of what comes before.
    let rest = &bytes[first_non_ascii.saturating_sub(16)..];
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&rest[..rest.len().min(SAMPLE)], rest.len() <= SAMPLE);
    let encoding = detector.guess(None, Utf8Detection::Deny);
    graph.note(&format!(
        "The file is not UTF-8 and was read as {}; if names look wrong, save it as UTF-8.",
        encoding.name()
    ));
    encoding
}

/// Unifies line ends, and drops DOS's end-of-file mark and the byte-order marks of joined files.
fn normalise_line_ends(text: Cow<str>) -> String {
    text.trim_end_matches('\x1A').replace("\r\n", "\n").replace('\r', "\n").replace('\u{FEFF}', "")
}

/// Removes the fence around text that was pasted from Markdown. Line numbers are preserved.
fn without_code_fence(text: String) -> String {
    let fenced = text.trim_end().strip_suffix("\n```");
    match fenced.and_then(|inside| inside.strip_prefix("```")?.split_once('\n')) {
        Some((_language, code)) => format!("\n{code}"),
        None => text,
    }
}

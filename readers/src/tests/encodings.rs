//! Encodings, line ends, and files that are not graphs.

use encoding_rs::{SHIFT_JIS, WINDOWS_1251, WINDOWS_1252};

use super::*;

const CLEAN: &str = "source,target\nZoë,José\nJosé,François\n";

#[test]
fn unicode_forms_and_line_ends_do_not_matter() {
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let marked = format!("\u{FEFF}{CLEAN}");
    let files: [Vec<u8>; 8] = [
        utf16(CLEAN, u16::to_le_bytes),
        utf16(CLEAN, u16::to_be_bytes),
        utf16(&marked, u16::to_le_bytes),
        utf16(&marked, u16::to_be_bytes),
        marked.into(),
        CLEAN.replace('\n', "\r").into(),
        CLEAN.replace('\n', "\r\n").into(),
        format!("```csv\n{CLEAN}```\n").into(),
    ];
    for file in files {
        assert_eq!(summary(&reading(file)), summary(&reading(CLEAN)));
    }
}

#[test]
fn code_pages_are_guessed_and_named() {
    for (page, text) in [
        (WINDOWS_1252, CLEAN),
        (WINDOWS_1251, "Москва,Казань\nКазань,Самара\n"),
        // The second byte of 表 is a backslash.
        (SHIFT_JIS, "graph { \"とうきょうの表\" -- \"おおさか\" }"),
    ] {
        let bytes = page.encode(text).0;
        assert_eq!(reading(&bytes).names, reading(text).names);
        assert_notes(&bytes, page.name());
    }
}

#[test]
fn xml_may_declare_its_code_page() {
    let file = b"<?xml version='1.0' encoding='ISO-8859-7'?><graphml><graph><node id='\xE1'/></graph></graphml>";
    assert_eq!(reading(file).names, ["α"]);
}

#[test]
fn damage_is_located() {
    assert_refuses(
        [CLEAN.as_bytes(), b"Ren\xE9,Ann\n"].concat(),
        "line 4: a character is not valid UTF-8",
    );
    assert_refuses("a b\rb\0 c\r", "line 2: found a control character");
}

#[test]
fn files_opened_by_mistake_get_advice() {
    assert_refuses("", "the file is empty");
    assert_refuses("\u{FEFF} \r\n", "the file is empty");
    assert_refuses("# nothing\n", "the file has only comments");
    assert_refuses(b"PK\x03\x04\x14\0", "this is a spreadsheet");
    assert_refuses(b"\x89PNG\r\n", "this is an image");
    assert_refuses("%PDF-1.7\n1 0 obj", "this is a PDF");
    assert_refuses("<?xml version='1.0'?><gexf/>", "GEXF files are not read");
    assert_refuses("<!DOCTYPE html>\n<html><br></html>", "this is a web page");
    assert_refuses(r#"{"format": "dtsep"}"#, "this is a saved dtsep setup");
    assert_refuses("c two\np edge 2 1\ne 1 2", "DIMACS files are not read");
    assert_refuses(":Fa@x^", "line 1: sparse6 and digraph6 are not read");
}

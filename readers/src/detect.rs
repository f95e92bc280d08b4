//! Recognises a format from how the text begins.

use super::error::Result;
use super::rows::is_comment;
use super::{dot, gml, graph6, json};

pub enum Syntax {
    Dot,
    Gml,
    Graph6,
    Json,
    MatrixMarket,
    Pajek,
    /// A table or typed mathematics. Any text that matches no other format is read as this.
    Table,
    Xml,
}

/// How many lines, not counting comments, are searched for the opening of a format.
const OPENING_LINES: usize = 20;

/// The openings of formats that are not supported, but could be mistaken for an edge list.
const UNSUPPORTED: &[(&str, &str)] = &[
    ("p edge ", "DIMACS"),
    ("p sp ", "DIMACS"),
    ("nodedef>", "GDF"),
    ("leda.graph", "LEDA"),
    ("(tlp ", "Tulip"),
    ("dl n=", "UCINET DL"),
    ("dl n =", "UCINET DL"),
];

/// Only these tags open XML, since a vertex of an edge list may have a name such as `<b>`.
const XML_OPENINGS: &[&str] = &["<?xml", "<!--", "<!doctype", "<graph", "<gexf", "<svg"];

pub fn syntax(text: &str) -> Result<Syntax> {
    if text.trim().is_empty() {
        return Err("the file is empty".into());
    }
    // graph6 is tested first, since it may begin with a bracket or a brace.
    if graph6::matches(text) {
        return Ok(Syntax::Graph6);
    }
    if dot::matches(text) {
        return Ok(Syntax::Dot);
    }
    for rest in suffixes_from_each_line(text).take(OPENING_LINES) {
        if let Some((_, name)) = UNSUPPORTED.iter().find(|(prefix, _)| begins(rest, prefix)) {
            let advice = "save the graph as GraphML or as an edge list";
            return Err(format!("{name} files are not read; {advice}").into());
        }
        if begins(rest, "<!doctype html") || begins(rest, "<html") {
            return Err("this is a web page; download the graph file itself".into());
        }
        if let Some(syntax) = syntax_at_start(rest) {
            return Ok(syntax);
        }
    }
    Ok(Syntax::Table)
}

/// For each line that is neither blank nor a comment, the text from that line to the end.
fn suffixes_from_each_line(text: &str) -> impl Iterator<Item = &str> {
    let mut offset = 0;
    text.split_inclusive('\n').filter_map(move |line| {
        let start = offset;
        offset += line.len();
        let line = line.trim();
        let has_content = is_banner(line) || !(line.is_empty() || is_comment(line));
        has_content.then(|| text[start..].trim_start())
    })
}

fn syntax_at_start(rest: &str) -> Option<Syntax> {
    if is_banner(rest) {
        Some(Syntax::MatrixMarket)
    } else if begins(rest, "*vertices") || begins(rest, "*network") {
        Some(Syntax::Pajek)
    } else if XML_OPENINGS.iter().any(|prefix| begins(rest, prefix)) {
        Some(Syntax::Xml)
    } else if json::matches(rest) {
        Some(Syntax::Json)
    } else if gml::matches(rest) {
        Some(Syntax::Gml)
    } else {
        dot::matches(rest).then_some(Syntax::Dot)
    }
}

/// Whether this is the first line of a Matrix Market file. Some writers put only one `%`.
pub fn is_banner(line: &str) -> bool {
    begins(line, "%%matrixmarket") || begins(line, "%matrixmarket")
}

fn begins(text: &str, prefix: &str) -> bool {
    text.get(..prefix.len()).is_some_and(|start| start.eq_ignore_ascii_case(prefix))
}

//! graph6: one graph a line, as its size and then its upper triangle, six bits a character.

use super::builder::{Builder, EdgeKind};
use super::error::{Locate, Result};
use super::rows::is_comment;
use crate::Vertex;

const HEADER: &str = ">>graph6<<";
/// The characters that stand for 0 and for 63.
const ZERO: u8 = b'?';
const FULL: u8 = b'~';

/// How the related formats sparse6 and digraph6 begin, with a header and without.
const RELATED_HEADERS: [&str; 2] = [">>sparse6<<", ">>digraph6<<"];
const RELATED_PREFIXES: [char; 2] = [':', '&'];

pub fn matches(text: &str) -> bool {
    let Some((first, _)) = lines(text).next() else {
        return false;
    };
    if first.starts_with(HEADER) || RELATED_HEADERS.iter().any(|h| first.starts_with(h)) {
        return true;
    }
    // A line such as `Bob` or `a|b` is graph6 only if its length fits the size in its first letter.
    let is_word = first.chars().all(|c| c.is_ascii_alphabetic() || matches!(c, '_' | '|'));
    let is_json = first.chars().all(|c| "{}[]".contains(c));
    lines(text).all(|(line, _)| is_encoded(line.trim_start_matches(RELATED_PREFIXES)))
        && !is_json
        && (!is_word || split(first).is_ok())
}

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut graphs = lines(text)
        .map(|(text, line)| (text.trim_start_matches(HEADER), line))
        .filter(|(text, _)| !text.is_empty());
    let (first, line) = graphs.next().ok_or("no graph follows the graph6 header")?;
    if graphs.next().is_some() {
        graph.note_further_graphs();
    }
    read_line(first, graph).on_line(line)
}

fn lines(text: &str) -> impl Iterator<Item = (&str, usize)> {
    let numbered = text.lines().map(str::trim).zip(1..);
    numbered.filter(|(line, _)| !line.is_empty() && !is_comment(line))
}

fn is_encoded(text: &str) -> bool {
    text.bytes().all(|byte| (ZERO..=FULL).contains(&byte))
}

fn read_line(text: &str, graph: &mut Builder) -> Result<()> {
    if text.starts_with(RELATED_PREFIXES) || RELATED_HEADERS.iter().any(|h| text.starts_with(h)) {
        return Err(
            "sparse6 and digraph6 are not read; save the graph as graph6 or as an edge list".into(),
        );
    }
    if !is_encoded(text) {
        return Err("graph6 uses only the characters from “?” to “~”".into());
    }
    let (size, triangle) = split(text)?;
    graph.add_numbered(size)?;
    let pairs = (0..size as Vertex).flat_map(|to| (0..to).map(move |from| (from, to)));
    let bits =
        triangle.iter().flat_map(|byte| (0..6).rev().map(move |bit| (byte - ZERO) >> bit & 1));
    for ((from, to), _) in pairs.zip(bits).filter(|&(_, bit)| bit == 1) {
        graph.join(from, to, EdgeKind::Undirected)?;
    }
    Ok(())
}

/// Splits a line into the number of vertices and the triangle, and checks the triangle's length.
fn split(encoded: &str) -> Result<(u64, &[u8])> {
    let parts = match encoded.as_bytes() {
        [FULL, FULL, rest @ ..] => rest.split_at_checked(6),
        [FULL, rest @ ..] => rest.split_at_checked(3),
        all => all.split_at_checked(1),
    };
    let (digits, triangle) = parts.ok_or("the graph6 line ends within the number of vertices")?;
    let size = digits.iter().fold(0, |size, byte| size << 6 | u64::from(byte - ZERO));
    let pairs = u128::from(size) * u128::from(size.saturating_sub(1)) / 2;
    let expected = pairs.div_ceil(6);
    let found = triangle.len();
    if expected != found as u128 {
        let cause = format!(
            "graph6 needs {expected} characters for the edges of {size} vertices, found {found}"
        );
        return Err(cause.into());
    }
    Ok((size, triangle))
}

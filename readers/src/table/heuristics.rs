//! Tests for a title, a header, an index or another notation, whatever the shape of the data.

use super::sample::{majority, occurs};
use crate::ends;
use crate::number::{integer, is_number};
use crate::rows::{Row, Separator};
use std::collections::HashSet;

const TITLE_WORDS: &str = "graph digraph flowchart directed undirected adjacency edge edges \
    vertices nodes exercise example problem figure";

/// Whether a row that could pass for an edge is like `Graph 1`, `Vertices: 5` or `Edge list`.
pub fn is_title(row: &Row) -> bool {
    let first = row.cell(0).to_lowercase();
    let word = first.split([' ', ':']).next().unwrap_or_default();
    row.len() <= 2 && TITLE_WORDS.split(' ').any(|title| title == word)
}

/// Whether a row is a header above an index column. pandas leaves the corner empty, as in `,a,b`. R
/// omits the corner, and then quotes or consecutive labels show that the row is not a title.
pub fn is_header_with_index(row: &Row, below: &[Row]) -> bool {
    // Two empty cells head a two-level index, whose columns are the ends of the edges.
    let has_corner = row.cell(0).is_empty()
        && !row.cell(1).is_empty()
        && majority(below, |other| !other.cell(0).is_empty() && other.len() <= row.len());
    let is_short =
        majority(below, |other| other.width == row.width + 1) && !is_fragment(row.cell(0));
    let firsts = || below.iter().map(|other| other.cell(0));
    let are_quoted =
        || row.is_quoted && below.iter().all(|other| other.is_quoted) && firsts().all(is_number);
    let are_numbered_in_order = || {
        are_consecutive(row.iter())
            && are_consecutive(firsts())
            && (!is_number(row.cell(0)) || firsts().next() == Some("0"))
    };
    row.len() > 1 && (has_corner || is_short && (are_quoted() || are_numbered_in_order()))
}

/// Whether a row is like `from;relation;to`, and none of its words recurs below as a vertex.
pub fn names_ends(row: &Row, below: &[Row]) -> bool {
    let is_new = |cell: &str| !cell.contains(char::is_numeric) && !occurs(cell, below);
    row.len() > 2
        && !below.is_empty()
        && ends::named_in(row.iter(), below).is_some()
        && row.iter().all(is_new)
}

/// Whether a row is all words above a column of numbers, or all numbers above a column of words.
pub fn differs_in_type(row: &Row, below: &[Row]) -> bool {
    let cells = || row.iter().enumerate().filter(|(_, cell)| !matches!(*cell, "" | "{}"));
    let is_all = |numeric: bool| cells().all(|(_, cell)| is_number(cell) == numeric);
    let differs = |(column, cell): (usize, &str)| {
        let mut others = below
            .iter()
            .map(|other| other.cell(column))
            .filter(|other| !other.is_empty())
            .peekable();
        others.peek().is_some() && others.all(|other| is_number(other) != is_number(cell))
    };
    let is_new = cells().take(2).all(|(_, cell)| !occurs(cell, below));
    row.len() > 1 && is_new && (is_all(true) || is_all(false)) && cells().any(differs)
}

/// Whether labels are numbered in order from 0 or 1, as in `0 1 2`, `V1 V2 V3` or `[1,] [2,]`.
pub fn are_consecutive<'a>(labels: impl Iterator<Item = &'a str> + Clone) -> bool {
    let number = |label: &str| integer(label.trim_matches(|c: char| !c.is_ascii_digit()));
    [0, 1].into_iter().any(|start| {
        labels.clone().zip(start..).all(|(label, position)| number(label) == Some(position))
    })
}

/// Whether a cell was cut from another notation, such as `1: 2 3`, `(1, 2)` or `a -> b, c`.
pub fn is_fragment(cell: &str) -> bool {
    let is_cut = |&(open, close): &(char, char)| cell.contains(open) != cell.contains(close);
    cell.ends_with(':')
        || cell.contains("->")
        || ["&", "=", "<-", "[]", "{}", "•"].contains(&cell)
        || [('(', ')'), ('[', ']'), ('{', '}')].iter().any(is_cut)
}

/// Whether rows such as `a->b,c` are pairs of names, and not typed arcs. A typed arc is never in
/// quotes and never comes twice, and its two sides recur as vertices.
pub fn has_arrows_in_names(rows: &[Row], text: &str, separator: Separator) -> bool {
    let names: Vec<_> = rows.iter().flat_map(|row| row.iter().take(2)).collect();
    let arcs: Vec<_> = names.iter().filter(|name| name.contains("->")).collect();
    let is_pair = |row: &Row| row.len() == 2 || row.len() == 3 && is_number(row.cell(2));
    if arcs.is_empty() || names.contains(&"->") || !rows.iter().all(is_pair) {
        return false;
    }
    let sides: Vec<_> =
        names.iter().flat_map(|name| name.split(['-', '>'])).map(str::trim).collect();
    let recurs = |side: &str| sides.iter().filter(|&&other| other == side.trim()).count() > 1;
    let are_quoted = arcs.iter().all(|arc| text.contains(&format!("\"{arc}\"")));
    let is_in_list = separator == Separator::Spaces || arcs.iter().any(|arc| arc.contains('{'));
    let comes_twice = arcs.iter().collect::<HashSet<_>>().len() < arcs.len();
    let follows_name = rows.iter().any(|row| !row.cell(0).contains('-'));
    let stand_apart =
        arcs.len() < names.len() && !arcs.iter().any(|arc| arc.split("->").any(recurs));
    are_quoted || !is_in_list && (comes_twice || follows_name || stand_apart)
}

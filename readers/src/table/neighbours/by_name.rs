//! Lists in which a row has a vertex and then its neighbours, perhaps after a colon.

use crate::builder::EdgeKind;
use crate::ends;
use crate::error::{Result, quote};
use crate::number::{integer, is_number};
use crate::rows::{Row, arrow};
use crate::table::candidate::Candidate;
use crate::table::heuristics::is_fragment;
use std::collections::HashSet;

const NO_LISTS: &str = "the cells after the second do not look like neighbours";
const NO_NEIGHBOURS: [&str; 7] = ["none", "None", "null", "NULL", "∅", "-", "–"];

/// Counts gathered while the rows are read, to be weighed as evidence.
#[derive(Default)]
struct ListStats {
    /// The vertices that begin a row.
    heads: HashSet<String>,
    neighbours: usize,
    neighbours_without_row: usize,
    widest: usize,
    /// Whether several neighbours shared one cell, as in `a,"b c"`.
    has_packed_cell: bool,
}

pub fn read(candidate: &mut Candidate) -> Result<()> {
    let colons = candidate.column(0).filter(|head| head.ends_with(':')).count();
    let has_colons = 2 * colons >= candidate.data.len();
    let outcome = add_rows(candidate, has_colons);
    match &outcome {
        Ok(stats) if has_colons => return weigh_heads(candidate, stats),
        Ok(stats) => weigh(candidate, stats),
        Err(_) => {
            candidate.evidence.object_if(!has_colons, NO_LISTS);
            candidate.evidence.is_strong = has_colons;
        }
    }
    outcome.map(drop)
}

/// Colons are strong evidence of adjacency lists. But if no head is also a neighbour, the heads may
/// be an index (`e1: a b`) or labels (`V: a b c`).
fn weigh_heads(candidate: &mut Candidate, stats: &ListStats) -> Result<()> {
    let are_disjoint = stats.neighbours_without_row == stats.neighbours;
    let is_label = |head: &String| {
        ["V", "E"].contains(&&**head) || ends::is_heading(head) && !head.contains(char::is_numeric)
    };
    let are_labels = are_disjoint && stats.heads.iter().all(is_label);
    candidate.evidence.is_strong =
        are_labels || (!are_disjoint || candidate.is_ragged()) && !is_repetitive(candidate, stats);
    if are_labels {
        let label = quote(candidate.data[0].cell(0).trim_end_matches(':'));
        return Err(format!(
            "{label} looks like a label, and not a vertex; give only the edges, as pairs"
        )
        .into());
    }
    Ok(())
}

fn add_rows(candidate: &mut Candidate, has_colons: bool) -> Result<ListStats> {
    let mut stats = ListStats::default();
    // The heads come first, so that the vertices stand in the order of their rows.
    candidate.each_row(|graph, row| {
        let head = head_of(row, has_colons)?;
        if head.is_empty() || is_fragment(head) || !stats.heads.insert(head.to_owned()) {
            let cause = format!("{} cannot begin this row: each vertex has one row", quote(head));
            return Err(cause.into());
        }
        graph.mention_cell(head, true).map(drop)
    })?;
    candidate.each_row(|graph, row| {
        let from = graph.mention_cell(head_of(row, has_colons)?, true)?;
        let is_none = row.len() == 2
            && NO_NEIGHBOURS.contains(&row.cell(1))
            && !stats.heads.contains(row.cell(1));
        for cell in row.iter().skip(1).filter(|_| !is_none) {
            let names = unpacked(cell, &stats.heads);
            stats.has_packed_cell |= names.len() > 1;
            for name in names {
                let is_weight = is_number(name) && integer(name).is_none();
                if is_weight || is_fragment(name) || arrow(name).is_some() {
                    return Err(format!("expected a neighbour, found {}", quote(name)).into());
                }
                let to = graph.mention_cell(name, true)?;
                graph.join(from, to, EdgeKind::Undirected)?;
                stats.neighbours += 1;
                stats.neighbours_without_row += usize::from(usize::from(to) >= stats.heads.len());
            }
        }
        stats.widest = stats.widest.max(row.len());
        Ok(())
    })?;
    Ok(stats)
}

fn head_of<'r>(row: &'r Row, has_colons: bool) -> Result<&'r str> {
    let cell = row.cell(0);
    let missing = || format!("expected a colon after {}, as in other rows", quote(cell));
    Ok(if has_colons { cell.strip_suffix(':').ok_or_else(missing)?.trim_end() } else { cell })
}

fn unpacked<'c>(cell: &'c str, heads: &HashSet<String>) -> Vec<&'c str> {
    let parts = || cell.split([' ', ',', ';', '|', '[', ']', '\'']).filter(|part| !part.is_empty());
    let is_packed = !heads.contains(cell) && parts().all(|part| heads.contains(part));
    if is_packed { parts().collect() } else { vec![cell] }
}

/// Weighs lists that have no colons. Rows such as `a b` are more likely an edge list, and rows such
/// as `1 2 5` a weighted edge list.
fn weigh(candidate: &mut Candidate, stats: &ListStats) {
    let ListStats { ref heads, neighbours, neighbours_without_row, widest, has_packed_cell } =
        *stats;
    let are_ragged = candidate.is_ragged();
    let has_no_loops_or_repeats = candidate.graph.has_no_loops_or_repeats();
    let all_have_rows = neighbours_without_row == 0;
    let has_lone_row = candidate.data.iter().any(|row| row.len() == 1)
        || heads.len() > candidate.data.len() && are_ragged;
    let widest_edge =
        if are_ragged && candidate.header.is_none() { 3 } else { candidate.table.widest_edge() };
    let is_too_wide_for_edges = has_packed_cell || widest > widest_edge;
    // NetworkX writes a date above an adjacency list, but not above an edge list.
    let is_dated = candidate.table.text.lines().take(2).any(|line| line.starts_with("# GMT "));
    let has_strong_evidence = all_have_rows
        && (is_dated
            || is_too_wide_for_edges
            || has_no_loops_or_repeats && has_lone_row
            || candidate.graph.is_mutual());

    let further: Vec<_> = candidate.data.iter().flat_map(|row| row.iter().skip(2)).collect();
    let seconds: HashSet<_> = candidate.column(1).collect();
    let known = further.iter().filter(|cell| heads.contains(**cell) || seconds.contains(*cell));
    let are_vertices = 2 * known.count() >= further.len() && neighbours_without_row < neighbours;
    let may_be_weights = !are_ragged && further.iter().all(|cell| is_number(cell));
    // One mistyped name leaves most edges listed from both ends.
    let all = candidate.graph.pair_count();
    let are_mostly_mutual = all > 8 && 3 * candidate.graph.count_reciprocated() >= 2 * all;
    let is_likely = has_strong_evidence
        || has_no_loops_or_repeats && are_vertices && !may_be_weights
        || all_have_rows && has_lone_row
        || are_mostly_mutual;

    candidate.evidence.is_strong = has_strong_evidence;
    candidate.evidence.object_if(!is_likely || widest <= 2 && !has_packed_cell, NO_LISTS);
    let cause = "the rows name the same neighbours over and over";
    candidate.evidence.object_if(is_repetitive(candidate, stats), cause);
}

/// Whether over a quarter of the neighbours are loops or repeats, as in the rows of a 0/1 matrix.
fn is_repetitive(candidate: &Candidate, stats: &ListStats) -> bool {
    4 * candidate.graph.pair_count() < 3 * stats.neighbours
}

//! Lists in which a row has a vertex and then its neighbours, perhaps after a colon.

use super::{are_mutual, are_ragged};
use crate::builder::Link;
use crate::ends;
use crate::error::{Result, quote};
use crate::number::{integer, is_number};
use crate::rows::{Row, arrow};
use crate::table::attempt::Attempt;
use crate::table::signs::is_fragment;
use std::collections::HashSet;

const NO_LISTS: &str = "the cells after the second do not look like neighbours";
const NONE: [&str; 7] = ["none", "None", "null", "NULL", "∅", "-", "–"];

/// What the rows were like.
#[derive(Default)]
struct Tally {
    heads: HashSet<String>,
    neighbours: usize,
    /// Neighbours that have no row.
    strangers: usize,
    widest: usize,
    /// Whether several neighbours shared one cell, as in `a,"b c"`.
    has_packed_cell: bool,
}

pub fn read(attempt: &mut Attempt) -> Result<()> {
    let colons = attempt.column(0).filter(|head| head.ends_with(':')).count();
    let has_colons = 2 * colons >= attempt.data.len();
    let outcome = add_rows(attempt, has_colons);
    match &outcome {
        Ok(tally) if has_colons => return weigh_heads(attempt, tally),
        Ok(tally) => weigh(attempt, tally),
        Err(_) => {
            attempt.evidence.object_if(!has_colons, NO_LISTS);
            attempt.evidence.is_vouched = has_colons;
        }
    }
    outcome.map(drop)
}

/// Colons vouch for lists, but heads that are nobody's neighbour may be an index, or labels.
fn weigh_heads(attempt: &mut Attempt, tally: &Tally) -> Result<()> {
    let are_apart = tally.strangers == tally.neighbours;
    let is_label = |head: &String| {
        ["V", "E"].contains(&&**head) || ends::is_heading(head) && !head.contains(char::is_numeric)
    };
    let are_labels = are_apart && tally.heads.iter().all(is_label);
    attempt.evidence.is_vouched =
        are_labels || (!are_apart || are_ragged(attempt)) && !is_repetitive(attempt, tally);
    if are_labels {
        let label = quote(attempt.data[0].cell(0).trim_end_matches(':'));
        return Err(format!(
            "{label} looks like a label, and not a vertex; give only the edges, as pairs"
        )
        .into());
    }
    Ok(())
}

fn add_rows(attempt: &mut Attempt, has_colons: bool) -> Result<Tally> {
    let mut tally = Tally::default();
    // The heads come first, so that the vertices stand in the order of their rows.
    attempt.each_row(|graph, row| {
        let head = head_of(row, has_colons)?;
        if head.is_empty() || is_fragment(head) || !tally.heads.insert(head.to_owned()) {
            let cause = format!("{} cannot begin this row: each vertex has one row", quote(head));
            return Err(cause.into());
        }
        graph.mention_cell(head, true).map(drop)
    })?;
    attempt.each_row(|graph, row| {
        let from = graph.mention_cell(head_of(row, has_colons)?, true)?;
        let is_none =
            row.len() == 2 && NONE.contains(&row.cell(1)) && !tally.heads.contains(row.cell(1));
        for cell in row.iter().skip(1).filter(|_| !is_none) {
            let names = unpacked(cell, &tally.heads);
            tally.has_packed_cell |= names.len() > 1;
            for name in names {
                let is_weight = is_number(name) && integer(name).is_none();
                if is_weight || is_fragment(name) || arrow(name).is_some() {
                    return Err(format!("expected a neighbour, found {}", quote(name)).into());
                }
                let to = graph.mention_cell(name, true)?;
                graph.join(from, to, Link::Edge)?;
                tally.neighbours += 1;
                tally.strangers += usize::from(usize::from(to) >= tally.heads.len());
            }
        }
        tally.widest = tally.widest.max(row.len());
        Ok(())
    })?;
    Ok(tally)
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

/// With one neighbour a row it is an edge list, and with two numbers in every row a weighted one.
fn weigh(attempt: &mut Attempt, tally: &Tally) {
    let Tally { ref heads, neighbours, strangers, widest, has_packed_cell } = *tally;
    let (are_ragged, is_tidy) = (are_ragged(attempt), attempt.graph.is_tidy());
    let is_closed = strangers == 0;
    let has_lone_row = attempt.data.iter().any(|row| row.len() == 1)
        || heads.len() > attempt.data.len() && are_ragged;
    let widest_edge =
        if are_ragged && attempt.header.is_none() { 3 } else { attempt.sheet.widest_edge() };
    let is_too_wide_for_edges = has_packed_cell || widest > widest_edge;
    // NetworkX dates its adjacency lists, and not its edge lists.
    let is_dated = attempt.sheet.text.lines().take(2).any(|line| line.starts_with("# GMT "));
    let is_vouched = is_closed
        && (is_dated || is_too_wide_for_edges || is_tidy && has_lone_row || are_mutual(attempt));

    let further: Vec<_> = attempt.data.iter().flat_map(|row| row.iter().skip(2)).collect();
    let seconds: HashSet<_> = attempt.column(1).collect();
    let known = further.iter().filter(|cell| heads.contains(**cell) || seconds.contains(*cell));
    let are_vertices = 2 * known.count() >= further.len() && strangers < neighbours;
    let may_be_weights = !are_ragged && further.iter().all(|cell| is_number(cell));
    // One mistyped name leaves most edges listed from both ends.
    let (returned, all) = attempt.graph.returned();
    let are_mostly_mutual = all > 8 && 3 * returned >= 2 * all;
    let is_likely = is_vouched
        || is_tidy && are_vertices && !may_be_weights
        || is_closed && has_lone_row
        || are_mostly_mutual;

    attempt.evidence.is_vouched = is_vouched;
    attempt.evidence.object_if(!is_likely || widest <= 2 && !has_packed_cell, NO_LISTS);
    let cause = "the rows name the same neighbours over and over";
    attempt.evidence.object_if(is_repetitive(attempt, tally), cause);
}

/// As the rows of a matrix are.
fn is_repetitive(attempt: &Attempt, tally: &Tally) -> bool {
    4 * attempt.graph.returned().1 < 3 * tally.neighbours
}

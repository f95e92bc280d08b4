//! Adjacency lists: a row has the neighbours of one vertex, which it names first or not at all.

mod by_name;
mod by_place;
mod sif;

use super::attempt::Attempt;
use super::direction::stated_direction;
use super::evidence::NO_HEADER;
use super::format::Shape;
use super::sheet::cells_of;
use super::signs::is_fragment;
use crate::builder::Link;
use crate::ends;
use crate::error::Result;
use crate::number::is_number;
use crate::rows::Row;
use std::collections::HashSet;

pub fn read(attempt: &mut Attempt, shape: Shape) -> Result<()> {
    let outcome = match shape {
        Shape::Lists => by_place::read(attempt),
        Shape::Sif => sif::read(attempt),
        _ => by_name::read(attempt),
    };
    weigh_top(attempt);
    outcome?;
    let (returned, all) = attempt.graph.returned();
    match stated_direction(attempt) {
        Some(link) => attempt.graph.direct(
            link == Link::Arc,
            "The direction was taken from the words or arrows in the file.",
        ),
        None if returned == 0 || shape == Shape::Sif => attempt.graph.note_unstated_direction(),
        None if returned == all => attempt.graph.note_direction(
            "Every neighbour is listed both ways, so the graph was read as undirected.",
        ),
        None => attempt.graph.direct(
            true,
            "Only some neighbours are listed both ways, so the graph was read as directed.",
        ),
    }
    attempt.graph.order_vertices();
    Ok(())
}

fn weigh_top(attempt: &mut Attempt) {
    let below = cells_of(attempt.data);
    let is_heading = |cell: &str| {
        let is_notation = is_fragment(cell) && !ends::is_heading(cell);
        !(is_number(cell)
            || cell.is_empty()
            || is_notation
            || below.contains(cell.trim_end_matches(':')))
    };
    let is_header = |header: &Row| {
        header.len() > 1 && attempt.named_ends.is_none() && header.iter().all(is_heading)
    };
    let is_counted = |&n: &usize| n == attempt.graph.names().len() && attempt.evidence.is_vouched;
    let (has_header, has_counts) =
        (attempt.header.is_none_or(is_header), attempt.counts.first().is_none_or(is_counted));
    attempt.evidence.object_if(begins_with_header(attempt.data), "this row looks like a header");
    attempt.evidence.object_if(!has_header, NO_HEADER);
    attempt.evidence.object_if(!has_counts, "this row does not count the vertices");
}

/// Such as `Vertex: Neighbours`.
fn begins_with_header(rows: &[Row]) -> bool {
    let below: HashSet<_> =
        rows[1..].iter().flat_map(Row::iter).map(|cell| cell.trim_end_matches(':')).collect();
    let is_heading = |cell: &str| {
        ends::is_heading(cell)
            && !cell.contains(char::is_numeric)
            && !below.contains(cell.trim_end_matches(':'))
    };
    rows.len() > 2 && rows[0].len() == 2 && rows[0].iter().all(is_heading)
}

/// Whether lists name no vertex in its own row, none twice, and each edge from both ends.
fn are_mutual(attempt: &Attempt) -> bool {
    let (returned, all) = attempt.graph.returned();
    attempt.graph.is_tidy() && returned == all && all > 0
}

fn are_ragged(attempt: &Attempt) -> bool {
    attempt.data.iter().any(|row| row.len() != attempt.data[0].len())
}

//! Adjacency lists: each row has the neighbours of one vertex, and may begin with that vertex.

mod by_name;
mod by_position;
mod sif;

use super::candidate::Candidate;
use super::direction::stated_direction;
use super::evidence::NO_HEADER;
use super::format::Shape;
use super::heuristics::is_fragment;
use super::sample::cells_of;
use crate::builder::EdgeKind;
use crate::ends;
use crate::error::Result;
use crate::number::is_number;
use crate::rows::Row;
use std::collections::HashSet;

pub fn read(candidate: &mut Candidate, shape: Shape) -> Result<()> {
    let outcome = match shape {
        Shape::Lists => by_position::read(candidate),
        Shape::Sif => sif::read(candidate),
        _ => by_name::read(candidate),
    };
    weigh_top(candidate);
    outcome?;
    let reciprocated = candidate.graph.count_reciprocated();
    match stated_direction(candidate) {
        Some(edge_kind) => candidate.graph.override_direction(
            edge_kind == EdgeKind::Directed,
            "The direction was taken from the words or arrows in the file.",
        ),
        None if reciprocated == 0 || shape == Shape::Sif => {
            candidate.graph.note_unstated_direction()
        }
        None if reciprocated == candidate.graph.pair_count() => candidate.graph.note_direction(
            "Every neighbour is listed both ways, so the graph was read as undirected.",
        ),
        None => candidate.graph.override_direction(
            true,
            "Only some neighbours are listed both ways, so the graph was read as directed.",
        ),
    }
    candidate.graph.order_vertices();
    Ok(())
}

fn weigh_top(candidate: &mut Candidate) {
    let below = cells_of(candidate.data);
    let is_heading = |cell: &str| {
        let is_notation = is_fragment(cell) && !ends::is_heading(cell);
        !(is_number(cell)
            || cell.is_empty()
            || is_notation
            || below.contains(cell.trim_end_matches(':')))
    };
    let is_header = |header: &Row| {
        header.len() > 1 && candidate.named_ends.is_none() && header.iter().all(is_heading)
    };
    let is_counted =
        |&n: &usize| n == candidate.graph.names().len() && candidate.evidence.is_strong;
    let has_header = candidate.header.is_none_or(is_header);
    let has_counts = candidate.counts.first().is_none_or(is_counted);
    candidate
        .evidence
        .object_if(begins_with_header(candidate.data), "this row looks like a header");
    candidate.evidence.object_if(!has_header, NO_HEADER);
    candidate.evidence.object_if(!has_counts, "this row does not count the vertices");
}

/// Whether the first row is a header such as `Vertex: Neighbours`.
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

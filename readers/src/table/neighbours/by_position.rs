//! Lists in which row i has only the neighbours of vertex i.

use crate::Vertex;
use crate::builder::EdgeKind;
use crate::error::{Result, quote};
use crate::number::integer;
use crate::rows::Row;
use crate::table::candidate::Candidate;

pub fn read(candidate: &mut Candidate) -> Result<()> {
    let outcome = add_rows(candidate);
    let is_typed = candidate.table.is_typed();
    let is_typed_list =
        is_typed && candidate.graph.has_no_loops_or_repeats() && candidate.is_ragged();
    let has_strong_evidence =
        candidate.graph.is_mutual() && (is_typed || candidate.graph.names().len() > 2);
    let is_likely = outcome.is_ok() && (has_strong_evidence || is_typed_list);
    candidate.evidence.is_strong = has_strong_evidence;
    candidate.evidence.object_if(!is_likely, "the rows do not list each other as neighbours");
    outcome
}

fn add_rows(candidate: &mut Candidate) -> Result<()> {
    let mut first = 1;
    let mut largest = 0;
    let ids = |row: &Row| -> Result<Vec<i64>> {
        let id = |cell: &str| {
            // `0001` is a row of a matrix.
            let is_padded = cell.len() > 1 && cell.starts_with('0') && !cell.contains('.');
            integer(cell).filter(|&id| id >= 0 && !is_padded).ok_or_else(|| {
                format!("expected the number of a vertex, found {}", quote(cell)).into()
            })
        };
        row.cells.iter().filter(|cell| *cell != "[]").map(|cell| id(cell)).collect()
    };
    let rows = candidate.each_row(|_, row| {
        ids(row)?.into_iter().for_each(|id| (first, largest) = (first.min(id), largest.max(id)));
        Ok(())
    })?;
    // Under its counts, METIS leaves the line of an isolated vertex blank.
    let n = candidate.counts.first().map_or(rows, |&counted| counted.max(rows)) as i64;
    // If neither 0 nor n occurs, the ids may start at 0 or at 1. An empty first row suggests that
    // the vertex that never occurs is 0.
    if largest < n && candidate.data[0].cell(0) == "[]" {
        first = 0;
    }
    let above = &candidate.table.sample[..candidate.top_len()];
    let first_line = above.last().filter(|_| n > rows as i64).map(|counts| counts.line + 1);
    (first..first + n).try_for_each(|id| candidate.graph.add(&id.to_string()).map(drop))?;
    if largest - first >= n {
        return Err(format!("vertex {largest} has no row").into());
    }
    let mut positions = 0..;
    candidate
        .each_row(|graph, row| {
            let position = first_line.map(|first| row.line - first).or(positions.next());
            let from = position
                .filter(|&position| (position as i64) < n)
                .ok_or("more rows than vertices")?;
            let join =
                |id: i64| graph.join(from as Vertex, (id - first) as Vertex, EdgeKind::Undirected);
            ids(row)?.into_iter().try_for_each(join)
        })
        .map(drop)
}

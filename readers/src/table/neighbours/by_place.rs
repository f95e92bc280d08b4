//! Lists in which row i has only the neighbours of vertex i.

use super::{are_mutual, are_ragged};
use crate::Vertex;
use crate::builder::Link;
use crate::error::{Result, quote};
use crate::number::integer;
use crate::rows::Row;
use crate::table::attempt::Attempt;

pub fn read(attempt: &mut Attempt) -> Result<()> {
    let outcome = add_rows(attempt);
    let is_typed = attempt.sheet.is_typed();
    let is_typed_list = is_typed && attempt.graph.is_tidy() && are_ragged(attempt);
    let is_vouched = are_mutual(attempt) && (is_typed || attempt.graph.names().len() > 2);
    let is_likely = outcome.is_ok() && (is_vouched || is_typed_list);
    attempt.evidence.is_vouched = is_vouched;
    attempt.evidence.object_if(!is_likely, "the rows do not list each other as neighbours");
    outcome
}

fn add_rows(attempt: &mut Attempt) -> Result<()> {
    let (mut first, mut largest) = (1, 0);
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
    let rows = attempt.each_row(|_, row| {
        ids(row)?.into_iter().for_each(|id| (first, largest) = (first.min(id), largest.max(id)));
        Ok(())
    })?;
    // Under its counts, METIS leaves the line of an isolated vertex blank.
    let n = attempt.counts.first().map_or(rows, |&counted| counted.max(rows)) as i64;
    // With neither 0 nor n named, it is the isolated vertex that tells where the count begins.
    if largest < n && attempt.data[0].cell(0) == "[]" {
        first = 0;
    }
    let above = &attempt.sheet.sample[..attempt.sheet.sample.len() - attempt.data.len()];
    let first_line = above.last().filter(|_| n > rows as i64).map(|counts| counts.line + 1);
    (first..first + n).try_for_each(|id| attempt.graph.add(&id.to_string()).map(drop))?;
    if largest - first >= n {
        return Err(format!("vertex {largest} has no row").into());
    }
    let mut places = 0..;
    attempt
        .each_row(|graph, row| {
            let place = first_line.map(|first| row.line - first).or(places.next());
            let from =
                place.filter(|&place| (place as i64) < n).ok_or("more rows than vertices")?;
            let join = |id: i64| graph.join(from as Vertex, (id - first) as Vertex, Link::Edge);
            ids(row)?.into_iter().try_for_each(join)
        })
        .map(drop)
}

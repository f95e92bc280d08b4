//! Adjacency matrices, with labels above, on the left, in both places or in neither.

mod axes;
mod evidence;

use super::candidate::Candidate;
use super::entry::entry;
use crate::Vertex;
use crate::builder::{Builder, EdgeKind};
use crate::error::{ReadError, Result, quote};
use axes::Axes;

pub fn read(candidate: &mut Candidate) -> Result<()> {
    let axes = Axes::of(candidate);
    candidate.evidence = evidence::weigh(candidate, &axes);
    let index_width = candidate.index_width;
    let size = axes.size;
    if size < 2 || candidate.counts.iter().any(|&count| count != size) {
        return Err("these rows make no matrix of that size".into());
    }
    refuse_totals(candidate, &axes)?;
    add_vertices(&mut candidate.graph, &axes)?;
    let mut is_done = vec![false; size];
    let mut done = 0;
    let mut line = 0;
    // The number of missing entries below the diagonal, and the number above it.
    let mut missing = [0, 0];
    candidate.each_row(|graph, row| {
        line = row.line;
        if done == size {
            let words = quote(&row.cells.join(" "));
            return Err(format!(
                "a matrix of {size} columns has {size} rows, but {words} follows them"
            )
            .into());
        }
        let label = row.cell(0);
        let unknown = || format!("the row label {} is not among the column labels", quote(label));
        let from = if axes.match_rows_by_label {
            axes.column_of(label).ok_or_else(unknown)?
        } else {
            done
        };
        if std::mem::replace(&mut is_done[from], true) {
            return Err(format!("two rows have the label {}", quote(label)).into());
        }
        if index_width == 1
            && (axes.match_rows_by_label || axes.columns_are_numbered && !label.starts_with('['))
        {
            graph.label(from as Vertex, label.trim_end_matches(':'))?;
        }
        let expected = if axes.is_triangle { done + 1 } else { size };
        if !(row.len()..=row.width).contains(&(index_width + expected)) {
            return Err(format!(
                "expected {expected} matrix entries, found {}",
                row.len().saturating_sub(index_width)
            )
            .into());
        }
        for to in 0..size {
            match entry(row.cell(index_width + to))? {
                Some(value) => {
                    graph.entry(from as Vertex, to as Vertex, value, EdgeKind::MatrixEntry)?
                }
                None if to != from => missing[usize::from(to > from)] += 1,
                None => {}
            }
        }
        done += 1;
        Ok(())
    })?;
    if done < size {
        let cause =
            format!("a matrix of {size} columns needs as many rows, but this has only {done}");
        return Err(ReadError::at(line, cause));
    }
    if size > 2 && missing.contains(&0) && missing.contains(&(size * (size - 1) / 2)) {
        candidate.graph.override_direction(
            false,
            "Only one triangle of the matrix is filled in, so the graph was read as undirected.",
        );
    } else if missing != [0, 0] {
        candidate.graph.note("Empty cells were read as 0.");
    }
    Ok(())
}

fn refuse_totals(candidate: &Candidate, axes: &Axes) -> Result<()> {
    let Some(&label) = axes.labels.last() else { return Ok(()) };
    let is_sum = ["total", "grand total", "sum", "all", "degree"].contains(&&*label.to_lowercase());
    // A real vertex with such a name has 0 on the diagonal, where the grand total would be.
    let corner = candidate
        .data
        .get(axes.size - 1)
        .map(|row| row.cell(candidate.index_width + axes.size - 1));
    if is_sum && corner != Some("0") {
        return Err(
            format!("{} adds up the others; remove its row and column", quote(label)).into()
        );
    }
    Ok(())
}

fn add_vertices(graph: &mut Builder, axes: &Axes) -> Result<()> {
    match axes.labels.first() {
        // R prints `[,1]` above a column with no name.
        Some(first) if !first.starts_with("[,") => {
            axes.labels.iter().try_for_each(|label| graph.declare(label).map(drop))
        }
        _ => graph.add_numbered(axes.size as u64),
    }
}

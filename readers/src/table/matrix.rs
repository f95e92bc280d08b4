//! Adjacency matrices, with labels above, on the left, in both places or in neither.

mod evidence;
mod frame;

use super::attempt::Attempt;
use crate::Vertex;
use crate::builder::{Builder, Link};
use crate::error::{ReadError, Result, quote};
use crate::number;
use frame::Frame;

pub fn read(attempt: &mut Attempt) -> Result<()> {
    let frame = Frame::of(attempt);
    attempt.evidence = evidence::weigh(attempt, &frame);
    let (left, size) = (attempt.left, frame.size);
    if size < 2 || attempt.counts.iter().any(|&count| count != size) {
        return Err("these rows make no matrix of that size".into());
    }
    refuse_totals(attempt, &frame)?;
    add_vertices(&mut attempt.graph, &frame)?;
    let (mut is_done, mut done, mut line) = (vec![false; size], 0, 0);
    // Below the diagonal and above it.
    let mut gaps = [0, 0];
    attempt.each_row(|graph, row| {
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
        let from =
            if frame.rows_go_by_label { frame.place_of(label).ok_or_else(unknown)? } else { done };
        if std::mem::replace(&mut is_done[from], true) {
            return Err(format!("two rows have the label {}", quote(label)).into());
        }
        if left == 1 && (frame.rows_go_by_label || frame.columns_count && !label.starts_with('[')) {
            graph.label(from as Vertex, label.trim_end_matches(':'))?;
        }
        let expected = if frame.is_triangle { done + 1 } else { size };
        if !(row.len()..=row.width).contains(&(left + expected)) {
            return Err(format!(
                "expected {expected} matrix entries, found {}",
                row.len().saturating_sub(left)
            )
            .into());
        }
        for to in 0..size {
            match entry(row.cell(left + to))? {
                Some(value) => graph.entry(from as Vertex, to as Vertex, value, Link::Entry)?,
                None if to != from => gaps[usize::from(to > from)] += 1,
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
    if size > 2 && gaps.contains(&0) && gaps.contains(&(size * (size - 1) / 2)) {
        attempt.graph.direct(
            false,
            "Only one triangle of the matrix is filled in, so the graph was read as undirected.",
        );
    } else if gaps != [0, 0] {
        attempt.graph.note("Empty cells were read as 0.");
    }
    Ok(())
}

fn refuse_totals(attempt: &Attempt, frame: &Frame) -> Result<()> {
    let Some(&label) = frame.labels.last() else { return Ok(()) };
    let is_sum = ["total", "grand total", "sum", "all", "degree"].contains(&&*label.to_lowercase());
    // A vertex of that name has 0 where the sum of all would stand.
    let corner =
        attempt.data.get(frame.size - 1).map(|row| row.cell(attempt.left + frame.size - 1));
    if is_sum && corner != Some("0") {
        return Err(
            format!("{} adds up the others; remove its row and column", quote(label)).into()
        );
    }
    Ok(())
}

fn add_vertices(graph: &mut Builder, frame: &Frame) -> Result<()> {
    match frame.labels.first() {
        // R prints `[,1]` above a column with no name.
        Some(first) if !first.starts_with("[,") => {
            frame.labels.iter().try_for_each(|label| graph.declare(label).map(drop))
        }
        _ => graph.add_numbered(frame.size as u64),
    }
}

/// `None` for a gap. An infinite distance is no edge.
fn entry(cell: &str) -> Result<Option<f64>> {
    Ok(Some(match cell {
        "0" | "FALSE" | "False" | "false" | "." | "·" | "-" | "–" => 0.0,
        "No" | "no" | "N" | "n" => 0.0,
        "Yes" | "yes" | "Y" | "y" => 1.0,
        "inf" | "Inf" | "INF" | "Infinity" | "oo" | "∞" => 0.0,
        "1" | "TRUE" | "True" | "true" | "x" | "X" | "×" | "✓" => 1.0,
        "½" | "⅓" | "⅔" | "¼" | "¾" => 0.5, // Only whether it is 0 matters.
        "" | "NA" | "NaN" | "nan" | "None" | "null" => return Ok(None),
        _ => match cell
            .split_once('/')
            .map(|(top, bottom)| (number::number(top), number::number(bottom)))
        {
            Some((Some(top), Some(bottom))) if bottom != 0.0 => top / bottom,
            _ => number::value(cell)?,
        },
    }))
}

//! Matrix Market: a banner, a size line, then entries by coordinate or column by column.

use super::builder::{Builder, EdgeKind};
use super::detect::is_banner;
use super::error::{Locate, ReadError, Result, quote};
use super::number::{count, value};
use super::rows::{Row, Rows, Separator};
use crate::Vertex;

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let (banner, line) = (text.lines().map(str::trim).zip(1..))
        .find(|(text, _)| is_banner(text))
        .ok_or("the Matrix Market banner is missing")?;
    let banner = Banner::parse(banner).on_line(line)?;
    let mut rows = Rows::new(text, Separator::Spaces);
    if rows.clone().flatten().next().is_some_and(|row| row.line < line) {
        graph.note("The text above the banner was ignored.");
    }
    rows = rows.below(line);
    let sizes =
        rows.next().ok_or_else(|| ReadError::at(line, "no size line follows the banner"))??;
    let declared = banner.read_sizes(&sizes, graph).on_line(sizes.line)?;

    let mut positions = banner.positions(graph.names().len() as Vertex);
    let mut found = 0;
    for row in rows {
        let row = row?;
        found += 1;
        if found > declared {
            let cause = format!("the size line allows {declared} entries, but more follow");
            return Err(ReadError::at(row.line, cause));
        }
        let position = if banner.is_array { positions.next() } else { None };
        banner.read_entry(&row, position, graph).on_line(row.line)?;
    }
    if found < declared {
        let cause = format!("expected {declared} entries, but the file ends after {found}");
        return Err(ReadError::at(sizes.line, cause));
    }
    Ok(())
}

struct Banner {
    is_array: bool,
    numbers_per_value: usize,
    stored: Stored,
}

#[derive(Clone, Copy, PartialEq)]
enum Stored {
    Everything,
    LowerTriangle,
    BelowDiagonal,
}

impl Banner {
    fn parse(line: &str) -> Result<Self> {
        let line = line.to_lowercase();
        let words: Vec<_> = line.split_whitespace().skip(1).take(4).collect();
        let ["matrix", storage, field, symmetry] = words[..] else {
            return Err(
                "expected a banner such as “%%MatrixMarket matrix coordinate real general”".into(),
            );
        };
        let unknown = |word| Err(format!("unknown word {} in the banner", quote(word)).into());
        let is_array = match storage {
            "array" => true,
            "coordinate" => false,
            _ => return unknown(storage),
        };
        let numbers_per_value = match field {
            "pattern" if is_array => return Err("an array cannot be a pattern".into()),
            "pattern" => 0,
            "integer" | "unsigned-integer" | "real" | "double" => 1,
            "complex" => 2,
            _ => return unknown(field),
        };
        let stored = match symmetry {
            "general" => Stored::Everything,
            "symmetric" | "hermitian" => Stored::LowerTriangle,
            "skew-symmetric" => Stored::BelowDiagonal,
            _ => return unknown(symmetry),
        };
        Ok(Self { is_array, numbers_per_value, stored })
    }

    /// Adds the vertices, and returns how many entries must follow.
    fn read_sizes(&self, row: &Row, graph: &mut Builder) -> Result<u64> {
        expect_numbers(row, if self.is_array { 2 } else { 3 })?;
        let (height, width) = (count(row.cell(0))?, count(row.cell(1))?);
        if height != width {
            return Err(
                format!("an adjacency matrix is square, but this is {height} × {width}").into()
            );
        }
        graph.add_numbered(height)?;
        if self.is_array {
            Ok(self.positions(height as Vertex).count() as u64)
        } else {
            count(row.cell(2))
        }
    }

    /// The row and column of each entry of an array, in the file's order.
    fn positions(&self, size: Vertex) -> impl Iterator<Item = (Vertex, Vertex)> {
        (0..size).flat_map(move |column| {
            let top = match self.stored {
                Stored::Everything => 0,
                Stored::LowerTriangle => column,
                Stored::BelowDiagonal => column + 1,
            };
            (top..size).map(move |row| (row, column))
        })
    }

    /// An entry without a `position` begins with its coordinates.
    fn read_entry(
        &self,
        row: &Row,
        position: Option<(Vertex, Vertex)>,
        graph: &mut Builder,
    ) -> Result<()> {
        let coordinates = if position.is_some() { 0 } else { 2 };
        expect_numbers(row, coordinates + self.numbers_per_value)?;
        let (from, to) = match position {
            Some(position) => position,
            None => (graph.numbered(row.cell(0))?, graph.numbered(row.cell(1))?),
        };
        let weight = match &row.cells[coordinates..] {
            [real] => value(real)?,
            [real, imaginary] => value(real)?.hypot(value(imaginary)?),
            _ => 1.0,
        };
        if weight == 0.0 && position.is_none() {
            graph.note("Entries stored with the value 0 were not read as edges.");
        }
        let kind = match self.stored {
            Stored::Everything => EdgeKind::MatrixEntry,
            Stored::LowerTriangle | Stored::BelowDiagonal => EdgeKind::Undirected,
        };
        graph.entry(from, to, weight, kind)
    }
}

fn expect_numbers(row: &Row, expected: usize) -> Result<()> {
    match row.len() {
        found if found == expected => Ok(()),
        found => Err(format!(
            "the banner requires this row to have {expected} number(s), but it has {found}"
        )
        .into()),
    }
}

//! What each column of an edge list is for, and what a row says in those columns.

use crate::Vertex;
use crate::builder::{Builder, EdgeKind};
use crate::ends;
use crate::error::{ReadError, Result, quote};
use crate::number::{integer, is_number, number};
use crate::rows::{Row, Separator, arrow};
use crate::table::candidate::Candidate;
use crate::table::direction::states_two_sets;
use crate::table::entry::entry;
use crate::table::heuristics::is_fragment;
use crate::table::sample::{SAMPLE_ROWS, majority};

pub struct Columns<'a> {
    pub source: usize,
    pub target: usize,
    pub direction: Option<usize>,
    pub header: Option<&'a Row<'a>>,
    /// The number of cells that a row should have, going by the header and the first edge.
    pub width: usize,
    /// Whether the ids are integers.
    pub numbered: bool,
    pub separator: Separator,
    pub is_typed: bool,
    /// A row whose cell in this column is 0 is no edge.
    pub nonzero: Option<usize>,
    pub two_sets: bool,
    /// Whether the user chose the columns, so that the other cells need no check.
    pub is_chosen: bool,
    /// Whether a name may contain an arrow, as `A->B` does.
    allows_arrows: bool,
}

impl<'a> Columns<'a> {
    pub fn of(candidate: &Candidate<'a>) -> Self {
        let Candidate { header, index_width, data, .. } = *candidate;
        let first_edge = data.iter().find(|row| row.len() > index_width + 1).unwrap_or(&data[0]);
        // R gives the index no heading, not even an empty one.
        let is_short = |header: &Row| majority(data, |row| row.width > header.width);
        let shift = index_width * usize::from(header.is_some_and(is_short));
        let named = candidate.named_ends.map(|(source, target)| (source + shift, target + shift));
        let chosen = candidate.columns;
        let has_arrow = |row: &Row| arrow(row.cell(index_width + 1)).is_some();
        let has_arrows = match header {
            Some(_) => majority(data, has_arrow),
            None => data.iter().any(has_arrow),
        };
        let (source, target) = chosen
            .map(|chosen| (chosen.source, chosen.target))
            .or(named)
            .unwrap_or((index_width, index_width + 1 + usize::from(has_arrows)));
        let direction = header.and_then(ends::direction_in).map(|column| column + shift);
        let edges = data.iter().filter(|row| !row.cell(target).is_empty());
        let mut ids = edges.flat_map(|row| [row.cell(source), row.cell(target)]).peekable();
        let width = header.map_or(first_edge.width, |header| header.width + shift);
        let lists_matrix = || lists_matrix_entries(data, source, target).then_some(target + 1);
        Self {
            source,
            target,
            direction: direction.or((has_arrows && named.is_none()).then_some(index_width + 1)),
            header,
            width: if chosen.is_some() { width.max(first_edge.width) } else { width },
            numbered: ids.peek().is_some()
                && ids.all(|id| id.is_empty() || is_missing(id) || integer(id).is_some()),
            separator: candidate.table.separator,
            is_typed: candidate.table.is_typed(),
            nonzero: chosen.map_or_else(lists_matrix, |chosen| chosen.nonzero),
            two_sets: chosen.map_or_else(|| states_two_sets(candidate), |chosen| chosen.two_sets),
            is_chosen: chosen.is_some(),
            allows_arrows: header.is_some() || candidate.table.has_arrows_in_names,
        }
    }

    pub fn is_no_edge(&self, row: &Row) -> Result<bool> {
        match self.nonzero {
            Some(column) if self.is_chosen => Ok(entry(row.cell(column))?.unwrap_or(0.0) == 0.0),
            nonzero => Ok(nonzero.is_some() && has_zero_weight(row, self.target)),
        }
    }

    /// The vertex at one end of an edge. With two sets, the names of the second get a prime.
    pub fn vertex(&self, graph: &mut Builder, name: &str, is_target: bool) -> Result<Vertex> {
        if self.two_sets && is_target {
            graph.mention_cell(&format!("{name}′"), false)
        } else {
            graph.mention_cell(name, self.numbered)
        }
    }

    /// Names the columns that were used, unless the table has no others to choose from.
    pub fn note(&self, graph: &mut Builder, data: &[Row]) {
        let used = [Some(self.source), Some(self.target), self.direction, self.nonzero];
        let is_ignored =
            |(column, cell)| !used.contains(&Some(column)) && !matches!(cell, "" | "{}");
        let has_others = data.iter().any(|row| row.iter().enumerate().any(is_ignored));
        let named = |column: usize| match self.header.filter(|header| header.width == self.width) {
            Some(header) => format!("{} ({})", column + 1, quote(header.cell(column))),
            None => (column + 1).to_string(),
        };
        let is_wide = self.header.is_some_and(|header| header.len() > 2) || self.nonzero.is_some();
        if has_others || is_wide || self.source > self.target {
            let ends = format!("Columns {} and {}", named(self.source), named(self.target));
            let rest = if has_others { "; the others, such as weights, were ignored" } else { "" };
            graph.note(&format!("{ends} were read as the ends of each edge{rest}."));
        }
        if let Some(column) = self.nonzero {
            graph.note(&format!("A row with 0 in column {} was read as no edge.", named(column)));
        }
        if self.two_sets {
            graph.note(
                "The two ends were read as separate sets: 1 is in the first, 1′ in the second.",
            );
        }
    }

    /// A row's two ends. The second is empty for an isolated vertex, and both are empty for a row
    /// that should be ignored.
    pub fn ends<'r>(&self, graph: &mut Builder, row: &'r Row) -> Result<[&'r str; 2]> {
        let ends = [self.source, self.target].map(|column| {
            Some(row.cell(column)).filter(|id| !(self.numbered && is_missing(id))).unwrap_or("")
        });
        match ends {
            _ if self.header.is_some_and(|header| header.cells == row.cells) => {
                graph.note("A repeat of the header row was ignored.")
            }
            ["", ""] if self.header.is_some() || self.is_chosen => {
                graph.note("Rows that name no vertex were ignored.")
            }
            [name, ""] | ["", name] if name.eq_ignore_ascii_case("total") => {
                graph.note("A row of totals was ignored.")
            }
            ["", name] => return Err(ReadError::only_one(name)),
            [name, ""] if self.is_broken_edge(row, name) => return Err(ReadError::only_one(name)),
            _ => {
                return ends.into_iter().try_for_each(|name| self.check_name(name)).map(|()| ends);
            }
        }
        Ok(["", ""])
    }

    fn check_name(&self, name: &str) -> Result<()> {
        let has_allowed_arrow = self.allows_arrows && name.contains("->") && name != "->";
        if self.is_chosen || has_allowed_arrow || !is_fragment(name) {
            return Ok(());
        }
        Err(format!("{} looks like punctuation or code, not like a vertex", quote(name)).into())
    }

    /// Whether a row with one end is a mistyped edge rather than an isolated vertex.
    fn is_broken_edge(&self, row: &Row, name: &str) -> bool {
        // In a CSV file, `3 4` is a mistyped edge.
        let is_separator = |c| ",;".contains(c) || self.separator != Separator::Spaces && c == ' ';
        let has_separator =
            name.contains(is_separator) && !name.starts_with('(') || name.ends_with('-');
        let continues = row.len() > self.target + 1 || arrow(row.cell(self.source + 1)).is_some();
        row.width == 1 && (has_separator || self.is_typed)
            || self.header.is_none() && continues && !self.is_chosen
            || self.numbered && integer(name).is_none()
    }

    pub fn direction_of(&self, row: &Row) -> Result<Option<EdgeKind>> {
        let Some(cell) = self.direction.map(|column| row.cell(column)) else { return Ok(None) };
        match (cell.to_lowercase().as_str(), self.header) {
            ("directed" | "true", Some(_)) => Ok(Some(EdgeKind::Directed)),
            ("undirected" | "mutual" | "false", Some(_)) => Ok(Some(EdgeKind::Undirected)),
            (other, None) if arrow(other).is_none() => {
                Err(format!("expected “--” or “->” as in other rows, found {}", quote(cell)).into())
            }
            (other, _) => Ok(arrow(other)),
        }
    }

    /// Checks the cells other than the ends. Each must be a weight, stand under a heading, or be in
    /// a column that the first edge has too.
    pub fn check_rest(&self, graph: &mut Builder, row: &Row) -> Result<()> {
        let found = row.width;
        let expected = self.width;
        let extra = row.cell(self.target + 1);
        let is_value = extra.is_empty() || is_number(extra) || extra.starts_with('{');
        let cause = match self.header {
            Some(_) if row.len() > expected => format!(
                "found {found} cells under a header of {expected}; name every column, and quote names that contain the separator"
            ),
            None if self.separator == Separator::Spaces && !is_value => format!(
                "expected two vertices and perhaps a weight, but {} follows them; quote names that contain spaces",
                quote(extra)
            ),
            None if found != expected && (found.max(expected) > self.target + 2 || !is_value) => {
                format!("found {found} cells where the first edge has {expected}")
            }
            _ => String::new(),
        };
        if has_zero_weight(row, self.target) {
            graph.note("A row with the weight 0 is an edge too.");
        }
        if cause.is_empty() || self.is_chosen { Ok(()) } else { Err(cause.into()) }
    }
}

/// Whether the rows list every entry of a matrix, as in `a a 0`, `a b 1`, `b a 1`, `b b 0`. The
/// zeros on the diagonal give this away.
fn lists_matrix_entries(data: &[Row], source: usize, target: usize) -> bool {
    let is_diagonal =
        |row: &Row| row.cell(source) == row.cell(target) && has_zero_weight(row, target);
    let run_length = |end| data.iter().take_while(|row| row.cell(end) == data[0].cell(end)).count();
    let side = run_length(source).max(run_length(target));
    let continues = data.get(side + 1).map_or(data.len() + 2 > SAMPLE_ROWS, is_diagonal);
    side > 1 && is_diagonal(&data[0]) && continues
}

fn has_zero_weight(row: &Row, target: usize) -> bool {
    row.len() == target + 2 && number(row.cell(target + 1)) == Some(0.0)
}

fn is_missing(cell: &str) -> bool {
    matches!(cell, "NA" | "NaN" | "nan" | "NULL" | "null" | "None")
}

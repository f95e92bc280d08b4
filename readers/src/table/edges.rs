//! Edge lists: one edge a row.

mod counts;
mod evidence;

use super::attempt::Attempt;
use super::direction::stated_direction;
use super::sheet::{SAMPLE_ROWS, most};
use super::signs::is_fragment;
use crate::builder::{Builder, Link};
use crate::ends;
use crate::error::{ReadError, Result, quote};
use crate::number::{integer, is_number, number};
use crate::rows::{Row, Separator, arrow};

/// What each column of the data is for.
struct Columns<'a> {
    source: usize,
    target: usize,
    direction: Option<usize>,
    header: Option<&'a Row<'a>>,
    /// The header's, or else that of the first edge.
    width: usize,
    /// Whether the ids are integers.
    numbered: bool,
    separator: Separator,
    is_typed: bool,
}

pub fn read(attempt: &mut Attempt) -> Result<()> {
    let columns = Columns::of(attempt);
    attempt.evidence = evidence::weigh(attempt, &columns);
    if matches!(attempt.data, [only] if attempt.header.is_none() && ends::named_in(only.iter(), &[]).is_some())
    {
        return Err("the file has a header but no edges".into());
    }
    let stated = stated_direction(attempt);
    let is_matrix = columns.list_a_matrix(attempt.data);
    let (mut edges, mut has_direction, mut lone) = (0, stated.is_some(), None);
    attempt.each_row(|graph, row| {
        match columns.ends(graph, row)? {
            ["", ""] => {}
            [name, ""] => {
                if graph.find(name).is_none() {
                    lone.get_or_insert((row.line, name.to_owned()));
                }
                graph.mention_cell(name, columns.numbered)?;
            }
            ends if is_matrix && columns.weighs_nothing(row) => {
                graph.note("The rows list the entries of a matrix, so 0 is no edge.");
                for name in ends {
                    graph.mention_cell(name, columns.numbered)?;
                }
            }
            ends => {
                let own = columns.direction_of(row)?;
                columns.check_rest(graph, row, own.is_some())?;
                let [from, to] = ends.map(|name| graph.mention_cell(name, columns.numbered));
                graph.join(from?, to?, own.or(stated).unwrap_or(Link::Edge))?;
                (edges, has_direction) = (edges + 1, has_direction || own.is_some());
            }
        }
        Ok(())
    })?;
    if let Some((line, name)) = lone {
        if attempt.graph.returned().1 == 0 && attempt.named_ends.is_none() {
            return Err(ReadError { line: Some(line), ..ReadError::only_one(&name) });
        }
        let name = quote(&name);
        attempt.graph.note(&format!(
            "A name alone in its row, as {name} in line {line}, was read as a vertex."
        ));
    }
    note_top(attempt);
    evidence::weigh_header_against_graph(attempt);
    counts::check(attempt, edges)?;
    if !has_direction {
        attempt.graph.note_unstated_direction();
    }
    attempt.graph.set_directed(stated == Some(Link::Arc));
    note_missing_vertices(attempt);
    attempt.graph.order_vertices();
    Ok(())
}

/// Says how the first row was read, wherever that is not plain to see.
fn note_top(attempt: &mut Attempt) {
    let (row, role) = match attempt.header {
        Some(header) if attempt.named_ends.is_none() => (header, "a header"),
        None if evidence::may_be_header(attempt.data) => {
            (&attempt.data[0], "an edge, not as a header")
        }
        _ => return,
    };
    let (line, words) = (row.line, quote(row.cells.join(" ").trim()));
    attempt.graph.note(&format!("Line {line}, {words}, was read as {role}."));
}

impl<'a> Columns<'a> {
    fn of(attempt: &Attempt<'a>) -> Self {
        let Attempt { header, left, data, .. } = *attempt;
        let first_edge = data.iter().find(|row| row.len() > left + 1).unwrap_or(&data[0]);
        // R gives the index no heading, not even an empty one.
        let is_short = |header: &Row| most(data, |row| row.width > header.width);
        let shift = left * usize::from(header.is_some_and(is_short));
        let named = attempt.named_ends.map(|(source, target)| (source + shift, target + shift));
        let has_arrow = |row: &Row| arrow(row.cell(left + 1)).is_some();
        let has_arrows = match header {
            Some(_) => most(data, has_arrow),
            None => data.iter().any(has_arrow),
        };
        let (source, target) = named.unwrap_or((left, left + 1 + usize::from(has_arrows)));
        let direction = header.and_then(ends::direction_in).map(|column| column + shift);
        let edges = data.iter().filter(|row| !row.cell(target).is_empty());
        let mut ids = edges.flat_map(|row| [row.cell(source), row.cell(target)]).peekable();
        Self {
            source,
            target,
            direction: direction.or((has_arrows && named.is_none()).then_some(left + 1)),
            header,
            width: header.map_or(first_edge.width, |header| header.width + shift),
            numbered: ids.peek().is_some()
                && ids.all(|id| id.is_empty() || is_gap(id) || integer(id).is_some()),
            separator: attempt.sheet.separator,
            is_typed: attempt.sheet.is_typed(),
        }
    }

    /// Whether the rows list every entry of a matrix, as its diagonal of zeros shows.
    fn list_a_matrix(&self, data: &[Row]) -> bool {
        let is_diagonal =
            |row: &Row| row.cell(self.source) == row.cell(self.target) && self.weighs_nothing(row);
        let run = |end| data.iter().take_while(|row| row.cell(end) == data[0].cell(end)).count();
        let side = run(self.source).max(run(self.target));
        let goes_on = data.get(side + 1).map_or(data.len() + 2 > SAMPLE_ROWS, is_diagonal);
        side > 1 && is_diagonal(&data[0]) && goes_on
    }

    fn weighs_nothing(&self, row: &Row) -> bool {
        row.len() == self.target + 2 && number(row.cell(self.target + 1)) == Some(0.0)
    }

    /// A row's two ends. The second is empty for a vertex alone, and both for a row to be ignored.
    fn ends<'r>(&self, graph: &mut Builder, row: &'r Row) -> Result<[&'r str; 2]> {
        let ends = [self.source, self.target].map(|column| {
            Some(row.cell(column)).filter(|id| !(self.numbered && is_gap(id))).unwrap_or("")
        });
        match ends {
            _ if self.header.is_some_and(|header| header.cells == row.cells) => {
                graph.note("A repeat of the header row was ignored.")
            }
            ["", ""] if self.header.is_some() => {
                graph.note("Rows that name no vertex were ignored.")
            }
            [name, ""] | ["", name] if name.eq_ignore_ascii_case("total") => {
                graph.note("A row of totals was ignored.")
            }
            ["", name] => return Err(ReadError::only_one(name)),
            [name, ""] if self.is_broken_edge(row, name) => return Err(ReadError::only_one(name)),
            _ => {
                // Under a header, a name may have an arrow.
                let is_name =
                    |name: &str| self.header.is_some() && name.contains("->") && name != "->";
                let fragment = ends.into_iter().find(|name| is_fragment(name) && !is_name(name));
                return fragment.map_or(Ok(ends), |name| {
                    Err(format!("{} is a piece of some notation, and no vertex", quote(name))
                        .into())
                });
            }
        }
        Ok(["", ""])
    }

    /// Whether a row with one end was meant to have two, and is no isolated vertex.
    fn is_broken_edge(&self, row: &Row, name: &str) -> bool {
        // In a CSV file, `3 4` is a mistyped edge.
        let is_separator = |c| ",;".contains(c) || self.separator != Separator::Spaces && c == ' ';
        let has_separator =
            name.contains(is_separator) && !name.starts_with('(') || name.ends_with('-');
        let goes_on = row.len() > self.target + 1 || arrow(row.cell(self.source + 1)).is_some();
        row.width == 1 && (has_separator || self.is_typed)
            || self.header.is_none() && goes_on
            || self.numbered && integer(name).is_none()
    }

    fn direction_of(&self, row: &Row) -> Result<Option<Link>> {
        let Some(cell) = self.direction.map(|column| row.cell(column)) else { return Ok(None) };
        match (cell.to_lowercase().as_str(), self.header) {
            ("directed" | "true", Some(_)) => Ok(Some(Link::Arc)),
            ("undirected" | "mutual" | "false", Some(_)) => Ok(Some(Link::Edge)),
            (other, None) if arrow(other).is_none() => {
                Err(format!("expected “--” or “->” as in other rows, found {}", quote(cell)).into())
            }
            (other, _) => Ok(arrow(other)),
        }
    }

    /// Accounts for the cells besides the ends: each has a heading or a column, or is a weight.
    fn check_rest(&self, graph: &mut Builder, row: &Row, has_direction: bool) -> Result<()> {
        let (found, usual, extra) = (row.width, self.width, row.cell(self.target + 1));
        let is_value = extra.is_empty() || is_number(extra) || extra.starts_with('{');
        let cause = match self.header {
            Some(_) if row.len() > usual => format!(
                "found {found} cells under a header of {usual}; name every column, and quote names that contain the separator"
            ),
            None if self.separator == Separator::Spaces && !is_value => format!(
                "expected two vertices and perhaps a weight, but {} follows them; quote names that contain spaces",
                quote(extra)
            ),
            None if found != usual && (found.max(usual) > self.target + 2 || !is_value) => {
                format!("found {found} cells where the first edge has {usual}")
            }
            _ => String::new(),
        };
        let is_used = |column| {
            column == self.source
                || column == self.target
                || has_direction && self.direction == Some(column)
        };
        if (0..row.len()).any(|column| !is_used(column) && !matches!(row.cell(column), "" | "{}")) {
            let (source, target) = (self.source + 1, self.target + 1);
            graph.note(&format!("Columns {source} and {target} were read as the ends of each edge; the others, such as weights, were ignored."));
        }
        if self.weighs_nothing(row) {
            graph.note("A row with the weight 0 is an edge too.");
        }
        if cause.is_empty() { Ok(()) } else { Err(cause.into()) }
    }
}

fn is_gap(cell: &str) -> bool {
    matches!(cell, "NA" | "NaN" | "nan" | "NULL" | "null" | "None")
}

/// SNAP's `# Nodes: 30` counts isolated vertices too, which its rows do not name.
fn note_missing_vertices(Attempt { sheet, graph, .. }: &mut Attempt) {
    let mut above = sheet.text.lines().take(sheet.sample[0].line);
    let stated = above.find_map(|line| line.strip_prefix("# Nodes:")?.split_whitespace().next());
    let found = graph.names().len();
    if let Some(stated) = stated.and_then(integer).filter(|&stated| stated != found as i64) {
        graph.note(&format!("A comment speaks of {stated} vertices, but the rows name {found}."));
    }
}

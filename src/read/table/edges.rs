//! Edge lists: one edge a row.

use super::ends::Header;
use super::sheet::{Table, most, occurs};
use crate::graph::Vertex;
use crate::read::builder::{Builder, Link, normalise};
use crate::read::error::{Locate, ReadError, Result, quote};
use crate::read::number::{integer, is_number};
use crate::read::rows::{Row, Separator, is_comment};

const ADD_HEADER: &str = "add a header row that names the source and target columns";

pub fn read(table: &Table, graph: &mut Builder) -> Result<()> {
    let header = Header::of(table);
    let title_rows = header.as_ref().map_or_else(|| table.title_rows(), |h| h.index);
    let first = title_rows + usize::from(header.is_some());
    let data = &table.sample[first..];
    if data.is_empty() {
        return Err("the file has a header but no edges".into());
    }
    table.note_skipped(title_rows, graph);

    let mut list = EdgeList::new(table, header, data, graph);
    for row in table.rows_from(first) {
        let row = row?;
        list.read_row(&row).on_line(row.line)?;
    }
    list.finish(data)
}

struct EdgeList<'a> {
    table: &'a Table<'a>,
    graph: &'a mut Builder,
    header: Option<Header>,
    source: usize,
    target: usize,
    /// What the lines above the data say of the direction.
    stated: Option<Link>,
    /// Whether the ids are integers, so that `3.0` and `3` are one vertex.
    numbered: bool,
    /// The width of the first edge's row.
    width: Option<usize>,
    edges: usize,
    edges_with_direction: usize,
    /// The line and the name of the first vertex that stands alone in its row.
    first_lone: Option<(usize, String)>,
}

impl<'a> EdgeList<'a> {
    fn new(table: &'a Table, header: Option<Header>, data: &[Row], graph: &'a mut Builder) -> Self {
        let (source, target) = match &header {
            Some(header) => (header.source, header.target),
            None if data.iter().any(|row| arrow(row.cell(1)).is_some()) => (0, 2),
            None => (0, 1),
        };
        let mut ids = data.iter().flat_map(|row| [row.cell(source), row.cell(target)]);
        let heading = header.as_ref().map(|header| table.sample[header.index].line);
        let above = table.text.lines().take(data[0].line - 1).zip(1..);
        let stated = above
            .filter(|&(_, line)| Some(line) != heading)
            .find_map(|(text, _)| stated_direction(text));
        Self {
            numbered: ids.all(|id| id.is_empty() || integer(id).is_some()),
            table,
            graph,
            header,
            source,
            target,
            stated,
            width: None,
            edges: 0,
            edges_with_direction: 0,
            first_lone: None,
        }
    }

    fn read_row(&mut self, row: &Row) -> Result<()> {
        if self.repeats_header(row) {
            self.graph.note("A repeat of the header row was ignored.");
            return Ok(());
        }
        match (row.cell(self.source), row.cell(self.target)) {
            ("", "") => self.graph.note("Rows that name no vertex were ignored."),
            (name, "") | ("", name) if name.eq_ignore_ascii_case("total") => {
                self.graph.note("A row of totals was ignored.");
            }
            (name, "") if self.is_lone_vertex(row) => self.read_lone(row, name)?,
            (name, "") | ("", name) => return Err(ReadError::only_one(name)),
            (from, to) => self.read_edge(row, from, to)?,
        }
        Ok(())
    }

    fn repeats_header(&self, row: &Row) -> bool {
        let header = self.header.as_ref();
        header.is_some_and(|header| self.table.sample[header.index].cells == row.cells)
    }

    /// Whether a row without a target is meant so. In a CSV file, `3 4` is a mistyped edge.
    fn is_lone_vertex(&self, row: &Row) -> bool {
        let marks: &[char] = match self.table.separator {
            Separator::Spaces => &[',', ';'],
            Separator::Mark(_) => &[',', ';', ' ', '\t'],
        };
        match row.width {
            1 => !row.cell(0).contains(marks),
            _ => row.len() == 1 || self.header.is_some() && row.width > self.target,
        }
    }

    fn read_lone(&mut self, row: &Row, name: &str) -> Result<()> {
        self.first_lone.get_or_insert_with(|| (row.line, name.to_owned()));
        self.vertex(name).map(drop)
    }

    fn read_edge(&mut self, row: &Row, from: &str, to: &str) -> Result<()> {
        self.check_width(row)?;
        if self.header.is_none() && is_fragment(from) {
            let cause = format!(
                "{} does not look like a vertex; write each edge as “a b” or “a,b”, or {ADD_HEADER}",
                quote(from)
            );
            return Err(cause.into());
        }
        let marker = match &self.header {
            Some(header) => header.direction,
            None => (self.target == 2).then_some(1),
        };
        let own = marker.and_then(|column| self.direction(row.cell(column)));
        if self.header.is_none() && marker.is_some() && own.is_none() {
            let found = quote(row.cell(1));
            return Err(format!("expected “--” or “->” as in other rows, found {found}").into());
        }
        let is_used =
            |c| c == self.source || c == self.target || own.is_some() && marker == Some(c);
        if (0..row.len()).any(|c| !is_used(c) && !matches!(row.cell(c), "" | "{}")) {
            let (source, target) = (self.source + 1, self.target + 1);
            self.graph.note(&format!(
                "Columns {source} and {target} were read as the ends of each edge; \
                 the others, such as weights, were ignored."
            ));
        }
        self.edges += 1;
        self.edges_with_direction += usize::from(own.is_some());
        let (from, to) = (self.vertex(from)?, self.vertex(to)?);
        self.graph.join(from, to, own.or(self.stated).unwrap_or(Link::Edge))
    }

    fn direction(&self, cell: &str) -> Option<Link> {
        match cell.to_lowercase().as_str() {
            "directed" | "true" => Some(Link::Arc),
            "undirected" | "mutual" | "false" => Some(Link::Edge),
            other => arrow(other),
        }
    }

    /// Refuses the rows in which a name may have been split, or that may list several neighbours.
    fn check_width(&mut self, row: &Row) -> Result<()> {
        let (found, usual) = (row.width, *self.width.get_or_insert(row.width));
        let extra = row.cell(self.target + 1);
        let is_value = extra.is_empty() || is_number(extra) || extra.starts_with('{');
        let cause = match &self.header {
            Some(header) if row.len() > header.width => format!(
                "found {found} cells under a header of {}; name every column, \
                 and quote names that contain the separator",
                header.width
            ),
            None if self.table.separator == Separator::Spaces && !is_value => format!(
                "expected two vertices and perhaps a weight, but {} follows them; \
                 quote names that contain spaces, or {ADD_HEADER}",
                quote(extra)
            ),
            None if found != usual && (found.max(usual) > self.target + 2 || !is_value) => format!(
                "found {found} cells where the first edge has {usual}; \
                 give one edge a row, or {ADD_HEADER}"
            ),
            _ => return Ok(()),
        };
        Err(cause.into())
    }

    fn vertex(&mut self, id: &str) -> Result<Vertex> {
        if let Some(known) = self.graph.find(id) {
            return Ok(known);
        }
        // Plain digits stay as they are: `01` and `001` may be different words of a code.
        match integer(id).filter(|_| self.numbered && id.contains('.')) {
            Some(number) => self.graph.mention(&number.to_string()),
            None => self.graph.mention(&normalise(id)),
        }
    }

    fn finish(mut self, data: &[Row]) -> Result<()> {
        if let Some((line, name)) = &self.first_lone {
            if self.edges == 0 && self.header.is_none() {
                return Err(ReadError::only_one(name)).on_line(*line);
            }
            self.graph.note(&format!(
                "A name alone in its row, as {} in line {line}, was read as a vertex.",
                quote(name)
            ));
        }
        if self.stated.is_none() && self.edges_with_direction == 0 {
            self.graph.note_unstated_direction();
        }
        self.graph.set_directed(self.stated == Some(Link::Arc));
        if self.header.is_none() {
            self.note_doubtful_first_row(data);
            note_square(data, self.graph);
        }
        note_missing_vertices(self.table, self.graph);
        order_vertices(self.graph);
        Ok(())
    }

    /// The first row may be a header with unknown names, or give the numbers of vertices and edges.
    fn note_doubtful_first_row(&mut self, data: &[Row]) {
        let [first, rest @ ..] = data else { return };
        let (from, to) = (first.cell(0), first.cell(1));
        let ids = rest.iter().flat_map(|row| [row.cell(0), row.cell(1)]);
        let largest = ids.filter_map(integer).max();
        let could_be = match (integer(from), integer(to)) {
            (Some(n), Some(m)) if m > 0 && m == self.edges as i64 - 1 && largest <= Some(n) => {
                "the numbers of vertices and edges"
            }
            (None, None)
                if first.len() > 1
                    && !rest.is_empty()
                    && !occurs(from, rest)
                    && !occurs(to, rest) =>
            {
                "a heading"
            }
            _ => return,
        };
        self.graph.note(&format!(
            "Line {} was read as an edge; if it is {could_be}, put # before it.",
            first.line
        ));
    }
}

/// Whether a cell was cut from another notation, such as `1: 2 3` or `(1, 2)`.
fn is_fragment(cell: &str) -> bool {
    let is_open = |&(open, close): &(char, char)| cell.starts_with(open) && !cell.contains(close);
    cell.ends_with(':') || [('(', ')'), ('[', ']'), ('{', '}')].iter().any(is_open)
}

fn arrow(cell: &str) -> Option<Link> {
    match cell {
        "->" | "-->" | "→" => Some(Link::Arc),
        "-" | "--" | "–" | "—" | "<->" | "↔" => Some(Link::Edge),
        _ => None,
    }
}

/// Reads SNAP's `# Directed graph`, KONECT's `% asym unweighted`, and the like.
fn stated_direction(line: &str) -> Option<Link> {
    let lower = line.to_lowercase();
    let words = || lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    match words().next() {
        Some("asym") if is_comment(line) => return Some(Link::Arc),
        Some("sym") if is_comment(line) => return Some(Link::Edge),
        _ => {}
    }
    let is_denial = |word| matches!(word, "not" | "non" | "un" | "no" | "false");
    words().find_map(|word| match word {
        "directed" => Some(Link::new(!words().any(is_denial))),
        "undirected" => Some(Link::Edge),
        _ => None,
    })
}

fn note_square(data: &[Row], graph: &mut Builder) {
    let fits = |row: &Row| row.len() == data.len() && row.cells.iter().all(|c| is_number(c));
    if data.len() > 2 && data.iter().all(fits) {
        graph.note(
            "The table was read as edges; to read it as a matrix, label its rows and columns.",
        );
    }
}

/// SNAP's `# Nodes: 30` counts isolated vertices too, which its rows do not name.
fn note_missing_vertices(table: &Table, graph: &mut Builder) {
    let mut above = table.text.lines().take(table.sample[0].line);
    let stated = above.find_map(|line| line.strip_prefix("# Nodes:")?.split_whitespace().next());
    let found = graph.names().len();
    if let Some(stated) = stated.and_then(integer).filter(|&stated| stated != found as i64) {
        graph.note(&format!("A comment speaks of {stated} vertices, but the rows name {found}."));
    }
}

/// Integers go in numerical order, other names in order of first appearance.
fn order_vertices(graph: &mut Builder) {
    let names = graph.names();
    match names.iter().find(|name| integer(name).is_none()) {
        None => graph.sort_by_number(),
        Some(odd) if most(names, |name| integer(name).is_some()) => graph.note(&format!(
            "Most vertices are integers, but {} is not; it was read as a name.",
            quote(odd)
        )),
        Some(_) => {}
    }
}

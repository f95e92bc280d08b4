//! Pajek: sections that begin with a starred keyword, over vertices numbered from 1.

use std::ops::Range;

use super::builder::{Builder, EdgeKind};
use super::error::{Locate, ReadError, Result, quote};
use super::number::{count, number, value};
use super::rows::{Row, Rows, Separator};
use crate::Vertex;
use html_escape::decode_html_entities;

/// The sections of a project file that follow the network.
const PROJECT_SECTIONS: [&str; 5] =
    ["*partition", "*vector", "*permutation", "*cluster", "*hierarchy"];

pub fn read(text: &str, graph: &mut Builder) -> Result<()> {
    let mut network = Network { graph, section: Section::Title, first_mode: None };
    let mut line = 1;
    for row in Rows::new(text, Separator::Spaces) {
        let row = row?;
        line = row.line;
        if row.cell(0).starts_with('*') {
            network.close_section().on_line(line)?;
            network.section = network.open_section(&row).on_line(line)?;
        } else {
            network.read_row(&row).on_line(line)?;
        }
        if matches!(network.section, Section::End) {
            break;
        }
    }
    network.close_section().on_line(line)
}

enum Section {
    Title,
    Vertices,
    Pairs(EdgeKind),
    Lists(EdgeKind),
    /// `rows` are the rows that have not been read yet.
    Matrix {
        rows: Range<Vertex>,
        columns: Range<Vertex>,
        kind: EdgeKind,
    },
    End,
}

struct Network<'a> {
    graph: &'a mut Builder,
    section: Section,
    /// In a two-mode network, how many vertices are of the first kind.
    first_mode: Option<Vertex>,
}

impl Network<'_> {
    fn open_section(&mut self, row: &Row) -> Result<Section> {
        let size = self.graph.names().len() as Vertex;
        let keyword = row.cell(0).to_lowercase();
        Ok(match keyword.as_str() {
            "*network" | "*vertices" if size > 0 => {
                self.graph.note_further_graphs();
                Section::End
            }
            "*network" => Section::Title,
            "*vertices" => {
                self.graph.add_numbered(count(row.cell(1))?)?;
                if !matches!(row.cell(2), "" | "0") {
                    self.first_mode = Some(self.graph.numbered(row.cell(2))? + 1);
                }
                Section::Vertices
            }
            "*edges" => Section::Pairs(EdgeKind::Undirected),
            "*arcs" => Section::Pairs(EdgeKind::Directed),
            "*edgeslist" => Section::Lists(EdgeKind::Undirected),
            "*arcslist" => Section::Lists(EdgeKind::Directed),
            "*matrix" => {
                let (rows, columns, kind) = match self.first_mode {
                    Some(split) => (0..split, split..size, EdgeKind::Undirected),
                    None => (0..size, 0..size, EdgeKind::MatrixEntry),
                };
                Section::Matrix { rows, columns, kind }
            }
            other if PROJECT_SECTIONS.contains(&other) => {
                let name = quote(row.cell(0));
                let line = row.line;
                self.graph.note(&format!("Everything from {name} in line {line} on was ignored."));
                Section::End
            }
            _ => return Err(format!("unknown section {}", quote(row.cell(0))).into()),
        })
    }

    fn close_section(&self) -> Result<()> {
        match &self.section {
            Section::Matrix { rows, .. } if !rows.is_empty() => {
                Err(format!("the matrix ends after {} of its {} rows", rows.start, rows.end).into())
            }
            _ => Ok(()),
        }
    }

    fn read_row(&mut self, row: &Row) -> Result<()> {
        let graph = &mut *self.graph;
        match &mut self.section {
            Section::Title | Section::End => graph.note("The text above *Vertices was ignored."),
            Section::Vertices => {
                graph.label(vertex(graph, row.cell(0))?, &decode_html_entities(row.cell(1)))?
            }
            Section::Pairs(kind) => {
                if row.len() < 2 {
                    return Err(ReadError::only_one(row.cell(0)));
                }
                if number(row.cell(2)).is_some_and(|weight| weight != 1.0) {
                    graph.note_weights();
                }
                graph.join(vertex(graph, row.cell(0))?, vertex(graph, row.cell(1))?, *kind)?;
            }
            Section::Lists(kind) => {
                let from = vertex(graph, row.cell(0))?;
                for to in &row.cells[1..] {
                    graph.join(from, vertex(graph, to)?, *kind)?;
                }
            }
            Section::Matrix { rows, columns, kind } => {
                let from = rows.next().ok_or("the matrix has too many rows")?;
                let size = columns.len();
                let found = row.len();
                if found != size {
                    return Err(format!("expected {size} matrix entries, found {found}").into());
                }
                for (to, cell) in columns.clone().zip(&row.cells) {
                    graph.entry(from, to, value(cell)?, *kind)?;
                }
            }
        }
        Ok(())
    }
}

/// Pajek ignores the sign of a vertex number.
fn vertex(graph: &Builder, number: &str) -> Result<Vertex> {
    graph.numbered(number.strip_prefix('-').unwrap_or(number))
}

//! The ways to read a table, by the names that `--format` takes.

use std::fmt;
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    /// A row is an edge.
    Edges,
    Matrix,
    /// A row is a vertex and its neighbours.
    Neighbours,
    /// Row i has only the neighbours of vertex i.
    Lists,
    /// A row is a vertex, a word for a relation, and its neighbours.
    Sif,
}

/// What stands above the data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Top {
    Nothing,
    Header,
    /// The number of vertices, of edges, or both.
    Counts,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Format {
    pub shape: Shape,
    pub top: Top,
    /// Whether the first column only numbers or names the rows.
    pub index: bool,
}

/// Each shape with its word in `--format` and its name in messages.
const SHAPES: [(Shape, &str, &str); 5] = [
    (Shape::Edges, "edges", "edge list"),
    (Shape::Matrix, "matrix", "adjacency matrix"),
    (Shape::Neighbours, "neighbours", "adjacency list"),
    (Shape::Lists, "lists", "neighbours by row number"),
    (Shape::Sif, "sif", "SIF"),
];
const TOPS: [(Top, &str, &str); 3] = [
    (Top::Nothing, "", ""),
    (Top::Header, "+header", ", with a header"),
    (Top::Counts, "+counts", ", under a line of counts"),
];

impl Format {
    /// Every valid format, the simplest first.
    pub fn all() -> impl Iterator<Item = Self> {
        let variants =
            [false, true].into_iter().flat_map(|index| TOPS.map(|(top, ..)| (top, index)));
        let all =
            variants.flat_map(|(top, index)| SHAPES.map(|(shape, ..)| Self { shape, top, index }));
        all.filter(|format| !format.index || matches!(format.shape, Shape::Edges | Shape::Matrix))
    }

    pub fn name(self) -> &'static str {
        SHAPES[self.shape as usize].2
    }

    pub fn description(self) -> String {
        let index = if self.index { ", with an index column" } else { "" };
        format!("{}{}{index}", self.name(), TOPS[self.top as usize].2)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let index = if self.index { "+index" } else { "" };
        write!(formatter, "{}{}{index}", SHAPES[self.shape as usize].1, TOPS[self.top as usize].1)
    }
}

impl FromStr for Format {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        Self::all().find(|format| format.to_string() == text).ok_or(
            "must be edges, matrix, neighbours, lists or sif; then perhaps +header or +counts; \
             then for edges or matrix perhaps +index",
        )
    }
}

/// Which columns of a table make the edges. Columns count from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"), tsify(missing_as_null))]
pub struct ColumnChoice {
    pub source: usize,
    pub target: usize,
    /// A row whose cell in this column is 0 is no edge.
    pub nonzero: Option<usize>,
    /// The number of rows above the data. The last of them names the columns.
    pub header_rows: usize,
    /// Whether the same id in the two columns means two different vertices.
    pub two_sets: bool,
}

impl ColumnChoice {
    pub fn description(self) -> String {
        let filter = self.nonzero.map(|column| format!(", where column {} is not 0", column + 1));
        format!(
            "edge list, from columns {} and {}{}",
            self.source + 1,
            self.target + 1,
            filter.unwrap_or_default()
        )
    }
}

/// How the user wants a table read.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    Format(Format),
    Columns(ColumnChoice),
}

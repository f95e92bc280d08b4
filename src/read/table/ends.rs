//! Finds the header row of an edge list, and the columns that it names.

use super::sheet::{Table, most};
use crate::read::rows::{Row, Separator};

/// Names for the two ends, the most telling first: `start` and `end` may be times.
const END_NAMES: &[(&[&str], &[&str])] = &[
    (&["source", "src"], &["target", "tgt", "dst", "dest", "destination", "sink"]),
    (&["from"], &["to"]),
    (&["origin"], &["destination", "dest"]),
    (&["sender"], &["receiver", "recipient"]),
    (&["parent"], &["child"]),
    (&["tail"], &["head"]),
    (&["start"], &["end"]),
];

/// Words that may stand around those names, as in `FromNodeId`.
const FILLERS: [&str; 5] = ["node", "vertex", "id", "name", "label"];

pub struct Header {
    /// Its place in the table's sample.
    pub index: usize,
    pub source: usize,
    pub target: usize,
    /// The column that says of each edge whether it is directed, as Gephi's `Type` does.
    pub direction: Option<usize>,
    pub width: usize,
}

impl Header {
    pub fn of(table: &Table) -> Option<Self> {
        (0..=table.strangers).find_map(|index| Self::at(table, index))
    }

    fn at(table: &Table, index: usize) -> Option<Self> {
        let (row, below) = (&table.sample[index], &table.sample[index + 1..]);
        let names: Vec<_> = row.cells.iter().map(|cell| simplify(cell)).collect();
        let (source, target) = named_ends(&names).or_else(|| paired_ends(&names, below))?;

        // A flow network has vertices called `source` and `sink`.
        let is_end = |cell: &str| cell == row.cell(source) || cell == row.cell(target);
        let names_vertices = below.iter().any(|other| {
            other.cells != row.cells && (is_end(other.cell(source)) || is_end(other.cell(target)))
        });
        // `Flights from Rome to Oslo` is a title.
        let is_sentence = table.separator == Separator::Spaces
            && most(below, |other| other.len() < row.len())
            && source.max(target) > 1;
        let direction = names.iter().position(|name| name == "directed");
        let direction = direction.or_else(|| names.iter().position(|name| name == "type"));
        let width = row.width;
        (!names_vertices && !is_sentence).then_some(Self {
            index,
            source,
            target,
            direction,
            width,
        })
    }
}

fn simplify(cell: &str) -> String {
    cell.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

fn named_ends(names: &[String]) -> Option<(usize, usize)> {
    let bare = |name: &String| FILLERS.iter().fold(name.clone(), |name, f| name.replace(f, ""));
    let names: Vec<_> = names.iter().map(bare).collect();
    let column = |choices: &[&str]| names.iter().position(|name| choices.contains(&&**name));
    END_NAMES.iter().find_map(|(source, target)| column(source).zip(column(target)))
}

/// Neighbours such as `node1,node2` or `Person A,Person B`, unless the vertices are named so too.
fn paired_ends(names: &[String], below: &[Row]) -> Option<(usize, usize)> {
    let (left, stem) = names.windows(2).enumerate().find_map(|(left, pair)| {
        [('1', '2'), ('a', 'b'), ('2', '1'), ('b', 'a')].into_iter().find_map(|(first, second)| {
            let stem = pair[0].strip_suffix(first)?;
            (stem.len() > 1 && pair[1].strip_suffix(second)? == stem).then_some((left, stem))
        })
    })?;
    let shares_stem = |row: &Row| row.cells.iter().any(|cell| simplify(cell).starts_with(stem));
    if below.is_empty() || below.iter().any(shares_stem) {
        None
    } else if names[left] < names[left + 1] {
        Some((left, left + 1))
    } else {
        Some((left + 1, left))
    }
}

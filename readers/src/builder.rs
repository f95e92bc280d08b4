//! Collects what a reader finds, and enforces the limits on vertices, edges and names.

use std::collections::{HashMap, HashSet};

use rustc_hash::FxHashSet;
use unicode_normalization::UnicodeNormalization;

use super::Reading;
use super::error::{Result, quote};
use super::number::integer;
use crate::Vertex;
use crate::limits::{MAX_EDGES, MAX_NAME, MAX_VERTICES};

/// The most edges a file may mention, loops and repeats included. A short DOT file can join
/// two large sets over and over, so the file's size alone does not bound the work.
pub const MAX_MENTIONS: usize = 8 * MAX_EDGES;

/// How a file joins two vertices.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum EdgeKind {
    Undirected,
    Directed,
    /// An entry of a matrix: an arc, unless the whole matrix turns out symmetric.
    MatrixEntry,
}

impl EdgeKind {
    pub fn new(directed: bool) -> Self {
        if directed { Self::Directed } else { Self::Undirected }
    }
}

/// Gives names that look the same one spelling, with single plain spaces and composed accents.
pub fn normalise(name: &str) -> String {
    let words = name.split(|c: char| c.is_whitespace() || c.is_control());
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ").nfc().collect()
}

#[derive(Clone, Default)]
pub struct Builder {
    names: Vec<String>,
    ids: HashMap<String, Vertex>,
    edges: Vec<(Vertex, Vertex)>,
    pairs_seen: FxHashSet<(Vertex, Vertex)>,
    undirected: FxHashSet<(Vertex, Vertex)>,
    directed: bool,
    has_entries: bool,
    loops: usize,
    repeats: usize,
    notes: Vec<String>,
    direction_note: Option<&'static str>,
}

/// Vertices.
impl Builder {
    pub fn names(&self) -> &[String] {
        &self.names
    }

    /// Adds `count` vertices, named by their numbers.
    pub fn add_numbered(&mut self, count: u64) -> Result<()> {
        if count > MAX_VERTICES as u64 {
            let cause = format!("the graph has {count} vertices; the limit is {MAX_VERTICES}");
            return Err(cause.into());
        }
        (0..count).try_for_each(|_| self.add("").map(drop))
    }

    /// The vertex with this number, counted from 1.
    pub fn numbered(&self, text: &str) -> Result<Vertex> {
        let last = self.names.len();
        match integer(text) {
            Some(number) if (1..=last as i64).contains(&number) => Ok((number - 1) as Vertex),
            _ => Err(format!("expected a vertex from 1 to {last}, found {}", quote(text)).into()),
        }
    }

    /// Adds a vertex that has no id.
    pub fn add(&mut self, name: &str) -> Result<Vertex> {
        if self.names.len() == MAX_VERTICES {
            return Err(format!("the graph has more than {MAX_VERTICES} vertices").into());
        }
        let vertex = self.names.len() as Vertex;
        self.names.push((vertex + 1).to_string());
        self.label(vertex, name)?;
        Ok(vertex)
    }

    /// Adds a vertex whose id must be new.
    pub fn declare(&mut self, id: &str) -> Result<Vertex> {
        if self.ids.contains_key(id) {
            return Err(format!("two vertices have the id {}", quote(id)).into());
        }
        let vertex = self.add(id)?;
        self.ids.insert(id.to_owned(), vertex);
        Ok(vertex)
    }

    pub fn find(&self, id: &str) -> Option<Vertex> {
        self.ids.get(id).copied()
    }

    /// The vertex with this id, which must have been declared.
    pub fn declared(&self, id: &str) -> Result<Vertex> {
        self.find(id).ok_or_else(|| format!("no vertex has the id {}", quote(id)).into())
    }

    /// The vertex with this id, added on first mention.
    pub fn mention(&mut self, id: &str) -> Result<Vertex> {
        self.find(id).map_or_else(|| self.declare(id), Ok)
    }

    /// Like `mention`, for a cell of a table, where `3.0` means `3` if the ids are `numbered`.
    /// Plain digits are kept as written, because `01` and `001` may be different binary words.
    pub fn mention_cell(&mut self, cell: &str, numbered: bool) -> Result<Vertex> {
        match (
            self.find(cell),
            integer(cell).filter(|_| numbered && cell.contains(['.', 'e', 'E'])),
        ) {
            (Some(known), _) => Ok(known),
            (None, Some(number)) => self.mention(&number.to_string()),
            (None, None) => self.mention(&normalise(cell)),
        }
    }

    /// Renames a vertex. A blank label changes nothing.
    pub fn label(&mut self, vertex: Vertex, label: &str) -> Result<()> {
        if label.trim().chars().nth(MAX_NAME).is_some() {
            let cause = format!("the name {} has over {MAX_NAME} characters", quote(label));
            return Err(cause.into());
        }
        let name = normalise(label);
        if !name.is_empty() {
            self.names[usize::from(vertex)] = name;
        }
        Ok(())
    }
}

/// Edges.
impl Builder {
    /// Makes the graph directed even if it has no arcs.
    pub fn set_directed(&mut self, directed: bool) {
        self.directed |= directed;
    }

    pub fn join(&mut self, from: Vertex, to: Vertex, kind: EdgeKind) -> Result<()> {
        if self.edges.len() + self.loops + self.repeats == MAX_MENTIONS {
            let cause = format!("the file lists more than {MAX_MENTIONS} edges, repeats included");
            return Err(cause.into());
        }
        self.directed |= kind == EdgeKind::Directed;
        self.has_entries |= kind == EdgeKind::MatrixEntry;
        if from == to {
            self.loops += 1;
            return Ok(());
        }
        if kind == EdgeKind::Undirected {
            self.undirected.insert((from, to));
        }
        if !self.insert(from, to)? {
            self.repeats += 1;
        }
        Ok(())
    }

    /// Joins two vertices unless their matrix entry is zero.
    pub fn entry(&mut self, from: Vertex, to: Vertex, value: f64, kind: EdgeKind) -> Result<()> {
        if value == 0.0 {
            return Ok(());
        }
        if value != 1.0 {
            self.note_weights();
        }
        self.join(from, to, kind)
    }

    /// How many pairs are listed. `(a, b)` and `(b, a)` count as two.
    pub fn pair_count(&self) -> usize {
        self.edges.len()
    }

    /// How many pairs `(a, b)` are also listed as `(b, a)`.
    pub fn count_reciprocated(&self) -> usize {
        self.edges.iter().filter(|&&(from, to)| self.pairs_seen.contains(&(to, from))).count()
    }

    pub fn has_loops(&self) -> bool {
        self.loops > 0
    }

    pub fn has_no_loops_or_repeats(&self) -> bool {
        self.loops + self.repeats == 0
    }

    /// Whether there are no loops or repeats, and every edge was given from both of its ends.
    pub fn is_mutual(&self) -> bool {
        let all = self.pair_count();
        self.has_no_loops_or_repeats() && self.count_reciprocated() == all && all > 0
    }

    /// Sets the direction of the whole graph, whatever `EdgeKind` each pair was added with.
    pub fn override_direction(&mut self, directed: bool, why: &'static str) {
        self.directed = directed;
        self.has_entries = false;
        self.undirected.clear();
        self.note_direction(why);
    }

    /// Returns whether the pair is new.
    fn insert(&mut self, from: Vertex, to: Vertex) -> Result<bool> {
        let new = self.pairs_seen.insert((from, to));
        if new {
            self.edges.push((from, to));
        }
        if self.edges.len() > MAX_EDGES {
            return Err(format!("the graph has more than {MAX_EDGES} edges").into());
        }
        Ok(new)
    }
}

/// Notes.
impl Builder {
    /// Adds a sentence, unless it has been said already.
    pub fn note(&mut self, sentence: &str) {
        if !self.notes.iter().any(|note| note == sentence) {
            self.notes.push(sentence.to_owned());
        }
    }

    pub fn note_direction(&mut self, sentence: &'static str) {
        self.direction_note = Some(sentence);
    }

    pub fn note_weights(&mut self) {
        self.note("Weights were ignored: all edges count alike.");
    }

    pub fn note_further_graphs(&mut self) {
        self.note("The file holds more than one graph; only the first was read.");
    }

    pub fn note_unstated_direction(&mut self) {
        self.note_direction(
            "The file does not state a direction, so the graph was read as undirected.",
        );
    }

    /// Notes that `count` of some `thing` were ignored, if any were.
    pub fn note_ignored(&mut self, count: usize, thing: &str) {
        match count {
            0 => {}
            1 => self.note(&format!("1 {thing} was ignored.")),
            _ => self.note(&format!("{count} {thing}s were ignored.")),
        }
    }

    /// Warns of names such as `Ann`, `ann` and `Ann.`, which are often one vertex, mistyped.
    fn note_similar_names(&mut self) {
        let folded = |name: &str| name.trim_end_matches('.').to_lowercase().nfkc().collect();
        let mut seen = HashSet::<String>::new();
        if let Some(name) = self.names.iter().find(|name| !seen.insert(folded(name))) {
            self.note(&format!(
                "More than one vertex is named {} or nearly so; they were kept apart.",
                quote(name)
            ));
        }
    }
}

/// Last steps.
impl Builder {
    /// Sorts the vertices numerically if all their names are integers. This invalidates every
    /// `Vertex` that was returned earlier.
    pub fn order_vertices(&mut self) {
        let mut words = self.names.iter().filter(|name| integer(name).is_none());
        if let Some(word) = words.next() {
            if 2 * (1 + words.count()) < self.names.len() {
                let word = quote(word);
                self.note(&format!(
                    "Most vertices are integers, but {word} is not; it was read as a name."
                ));
            }
            return;
        }
        let mut order: Vec<usize> = (0..self.names.len()).collect();
        order.sort_by_key(|&old| (integer(&self.names[old]), &self.names[old]));
        let mut position = vec![0; order.len()];
        for (new, &old) in order.iter().enumerate() {
            position[old] = new as Vertex;
        }
        let moved =
            |&(a, b): &(Vertex, Vertex)| (position[usize::from(a)], position[usize::from(b)]);
        self.names = order.iter().map(|&old| self.names[old].clone()).collect();
        self.edges = self.edges.iter().map(moved).collect();
        self.pairs_seen = self.pairs_seen.iter().map(moved).collect();
        self.undirected = self.undirected.iter().map(moved).collect();
        self.ids.clear();
    }

    pub fn finish(mut self, format: &'static str) -> Result<Reading> {
        if self.names.is_empty() {
            return Err("the graph has no vertices".into());
        }
        if self.has_entries && !self.directed {
            self.direct_unless_symmetric();
        }
        if self.directed {
            self.double_undirected_edges()?;
        }
        self.note_ignored(self.loops, "loop");
        self.note_ignored(self.repeats, "repeated edge");
        self.note_similar_names();
        Ok(Reading {
            format,
            layout: None,
            columns: None,
            direction_note: self.direction_note,
            names: self.names,
            edges: self.edges,
            directed: self.directed,
            notes: self.notes,
        })
    }

    fn direct_unless_symmetric(&mut self) {
        self.directed = self.edges.iter().any(|&(from, to)| {
            !self.undirected.contains(&(from, to)) && !self.pairs_seen.contains(&(to, from))
        });
        self.note_direction(if self.directed {
            "The matrix is not symmetric, so the graph was read as directed, from row to column."
        } else {
            "The non-zero entries of the matrix form a symmetric pattern, so the graph was read \
             as undirected."
        });
    }

    fn double_undirected_edges(&mut self) -> Result<()> {
        if !self.undirected.is_empty() {
            self.note("The graph is directed, so each undirected edge became two opposite arrows.");
        }
        for (from, to) in self.edges.clone() {
            if self.undirected.contains(&(from, to)) {
                self.insert(to, from)?;
            }
        }
        Ok(())
    }
}

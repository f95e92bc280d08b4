//! Keys that are labels and not vertices, as in `V = {…}, E = {…}` or `{"matrix": […]}`.

use super::grammar::{Item, ItemRow, List};
use super::items::{is_link, is_table, is_word, labelled, may_be_label, text_of, words_in};
use super::{Rows, columns};
use crate::error::{ReadError, Result, quote};
use std::collections::HashSet;

/// In characters, of a name that stands before another with no mark between.
const LONGEST_END: usize = 8;

/// A key, and all that follows it up to the next.
pub struct Part<'l, 'a> {
    pub key: String,
    pub line: usize,
    values: Vec<&'l Item<'a>>,
}

impl<'l, 'a> Part<'l, 'a> {
    /// `None` unless every row begins with a key.
    pub fn each_in(rows: impl Iterator<Item = ItemRow<'l, 'a>>) -> Option<Vec<Self>> {
        let mut parts = Vec::new();
        for (line, items) in rows {
            labelled(&items[0])?;
            for item in items {
                match labelled(item) {
                    Some((key, _)) if !may_be_label(key) => return None,
                    Some((key, value)) => {
                        parts.push(Self { key: text_of(key), line, values: vec![value] })
                    }
                    None => parts.last_mut()?.values.push(item),
                }
            }
        }
        Some(parts)
    }

    pub fn list(&self) -> Option<&'l List<'a>> {
        if let [Item::List(list)] = self.values[..] { Some(list) } else { None }
    }

    pub fn is_option(&self) -> bool {
        matches!(self.values[..], [Item::Word(_)])
    }

    /// Without brackets, a lone `Jo-Lee` is a name unless the key speaks of an edge.
    fn holds_edges(&self) -> bool {
        let are_told = self.values.len() > 1 || self.key.starts_with(['e', 'E']);
        self.list()
            .map_or_else(|| are_told && self.values.iter().all(|value| is_link(value)), is_table)
    }

    fn members(&self) -> Vec<&'l Item<'a>> {
        self.list().map_or_else(|| self.values.clone(), |list| list.items.iter().collect())
    }

    /// Whether it is a square with 0 on its diagonal, and a row for each name.
    fn is_matrix_of(&self, names: &Self) -> bool {
        let (rows, size) = (self.members(), names.members().len());
        let is_row = |(place, row): (usize, &&Item)| match row {
            Item::List(row) => row.items.len() == size && text_of(&row.items[place]) == "0",
            _ => false,
        };
        size > 2 && rows.len() == size && rows.iter().enumerate().all(is_row)
    }

    /// Whether it may hold the vertices, which are tuples only where the ends of the edges are.
    fn is_beside(&self, edges: &Self) -> bool {
        let are_nested = matches!(edges.members()[0], Item::List(edge) if is_table(edge));
        let members = self.members();
        !self.is_option()
            && !members.is_empty()
            && members.iter().all(|item| are_nested || is_word(item))
    }
}

fn words_of<'a>(parts: &[Part<'_, 'a>]) -> HashSet<&'a str> {
    let mut words = HashSet::new();
    parts.iter().flat_map(|part| &part.values).for_each(|value| words_in(value, &mut words));
    words
}

/// Whether no key stands among the values, where a vertex would.
pub fn are_apart(parts: &[Part]) -> bool {
    let words = words_of(parts);
    parts.iter().all(|part| !words.contains(&*part.key))
}

/// The ends of edges that are written as `ab` or `v1v2`.
fn juxtaposed(vertices: &Part, edges: &Part) -> Option<Vec<[String; 2]>> {
    let names: HashSet<_> = vertices.members().into_iter().map(text_of).collect();
    let ends = |edge: &Item| {
        let word = text_of(edge);
        let cuts = word.char_indices().take(LONGEST_END).map(|(place, _)| word.split_at(place));
        let mut cuts = cuts.filter(|&(from, to)| names.contains(from) && names.contains(to));
        cuts.next().filter(|_| cuts.next().is_none()).map(|(from, to)| [from.into(), to.into()])
    };
    let is_named = ["E", "edges", "Edges"].contains(&&*edges.key);
    is_named.then(|| edges.members().into_iter().map(ends).collect())?
}

impl Rows {
    /// `None` if the keys may be vertices.
    pub fn add_parts(&mut self, list: &List, parts: &[Part]) -> Option<Result<()>> {
        if let [vertices, edges] = parts
            && let Some(pairs) = juxtaposed(vertices, edges)
        {
            pairs.into_iter().for_each(|ends| self.push_link(edges.line, ends, false));
            self.add_vertices(vertices.members(), vertices.line);
            return Some(Ok(()));
        }
        let tables: Vec<_> = parts.iter().filter(|part| part.holds_edges()).collect();
        let is_one_edge =
            |part: &Part| part.values.len() == 1 && part.list().is_none() && part.holds_edges();
        let have_labels = || are_apart(parts);
        match (parts, &tables[..]) {
            _ if columns::are_ends(parts) => Some(self.add_named_columns(parts)),
            // `e1: a-b` above `e2: b-c`.
            ([_, ..], _) if parts.iter().all(is_one_edge) && have_labels() => {
                Some(parts.iter().try_for_each(|part| self.add_edges(list, part)))
            }
            ([names, matrix] | [matrix, names], _) if matrix.is_matrix_of(names) => {
                self.push(names.line, names.members().into_iter().map(text_of));
                Some(self.add_edges(list, matrix))
            }
            ([vertices, edges] | [edges, vertices], _)
                if edges.holds_edges()
                    && vertices.is_beside(edges)
                    && !words_of(parts).contains(&*vertices.key) =>
            {
                let outcome = self.add_edges(list, edges);
                Some(outcome.map(|()| self.add_vertices(vertices.members(), vertices.line)))
            }
            (_, &[edges]) if have_labels() => {
                Some(match parts.iter().find(|&part| !std::ptr::eq(part, edges)) {
                    None => self.add_edges(list, edges),
                    Some(Part { key, line, .. }) => {
                        let cause = format!(
                            "{} is no part of the graph's list; give only the edges, and perhaps the vertices as V = […]",
                            quote(key)
                        );
                        Err(ReadError::at(*line, cause))
                    }
                })
            }
            _ => None,
        }
    }

    fn add_edges(&mut self, list: &List, part: &Part) -> Result<()> {
        match part.list() {
            Some(edges) => self.add_list(edges, part.line),
            None => part.values.iter().try_for_each(|edge| self.add_item(list, edge, part.line)),
        }
    }
}

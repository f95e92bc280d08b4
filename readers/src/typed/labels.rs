//! Keys that are labels and not vertices, as in `V = {…}, E = {…}` or `{"matrix": […]}`.

use super::grammar::{Item, ItemRow, List};
use super::items::{is_compound, is_table, is_word, labelled, may_be_label, text_of, words_in};
use super::{Rows, columns};
use crate::error::{ReadError, Result, quote};
use std::collections::HashSet;

/// The bound, in characters, on the first name in an edge written without a dash, such as `v1v2`.
const MAX_JUXTAPOSED_NAME: usize = 8;

/// A key, and the values that follow it up to the next key, as in `E = 1-2, 2-3`.
pub struct Field<'l, 'a> {
    pub key: String,
    pub line: usize,
    values: Vec<&'l Item<'a>>,
}

impl<'l, 'a> Field<'l, 'a> {
    /// Splits the rows into fields. Returns `None` unless every row begins with a key.
    pub fn each_in(rows: impl Iterator<Item = ItemRow<'l, 'a>>) -> Option<Vec<Self>> {
        let mut fields = Vec::new();
        for (line, items) in rows {
            labelled(&items[0])?;
            for item in items {
                match labelled(item) {
                    Some((key, _)) if !may_be_label(key) => return None,
                    Some((key, value)) => {
                        fields.push(Self { key: text_of(key), line, values: vec![value] })
                    }
                    None => fields.last_mut()?.values.push(item),
                }
            }
        }
        Some(fields)
    }

    pub fn list(&self) -> Option<&'l List<'a>> {
        if let [Item::List(list)] = self.values[..] { Some(list) } else { None }
    }

    pub fn is_option(&self) -> bool {
        matches!(self.values[..], [Item::Word(_)])
    }

    /// Whether the values are edges. A single `Jo-Lee` is a name, unless the key begins with E.
    fn holds_edges(&self) -> bool {
        let may_be_edges = self.values.len() > 1 || self.key.starts_with(['e', 'E']);
        let are_edges = may_be_edges && self.values.iter().all(|value| is_compound(value));
        self.list().map_or(are_edges, is_table)
    }

    fn members(&self) -> Vec<&'l Item<'a>> {
        self.list().map_or_else(|| self.values.clone(), |list| list.items.iter().collect())
    }

    /// Whether this field is a square matrix with a zero diagonal and a row for each of the
    /// `names`.
    fn is_matrix_of(&self, names: &Self) -> bool {
        let rows = self.members();
        let size = names.members().len();
        let is_row = |(position, row): (usize, &&Item)| match row {
            Item::List(row) => row.items.len() == size && text_of(&row.items[position]) == "0",
            _ => false,
        };
        size > 2 && rows.len() == size && rows.iter().enumerate().all(is_row)
    }

    /// Whether this field may list the vertices. Tuples count only if the edges join tuples too.
    fn may_be_vertices_of(&self, edges: &Self) -> bool {
        let are_nested = matches!(edges.members()[0], Item::List(edge) if is_table(edge));
        let members = self.members();
        !self.is_option()
            && !members.is_empty()
            && members.iter().all(|item| are_nested || is_word(item))
    }
}

fn words_of<'a>(fields: &[Field<'_, 'a>]) -> HashSet<&'a str> {
    let mut words = HashSet::new();
    fields.iter().flat_map(|field| &field.values).for_each(|value| words_in(value, &mut words));
    words
}

/// Whether no key also occurs among the values. A key that does is probably a vertex.
pub fn are_keys_distinct_from_values(fields: &[Field]) -> bool {
    let words = words_of(fields);
    fields.iter().all(|field| !words.contains(&*field.key))
}

/// The ends of edges that are written as `ab` or `v1v2`.
fn juxtaposed(vertices: &Field, edges: &Field) -> Option<Vec<[String; 2]>> {
    let names: HashSet<_> = vertices.members().into_iter().map(text_of).collect();
    let ends = |edge: &Item| {
        let word = text_of(edge);
        let cuts = word
            .char_indices()
            .take(MAX_JUXTAPOSED_NAME)
            .map(|(position, _)| word.split_at(position));
        let mut cuts = cuts.filter(|&(from, to)| names.contains(from) && names.contains(to));
        cuts.next().filter(|_| cuts.next().is_none()).map(|(from, to)| [from.into(), to.into()])
    };
    let is_named = ["E", "edges", "Edges"].contains(&&*edges.key);
    is_named.then(|| edges.members().into_iter().map(ends).collect())?
}

impl Rows {
    /// Adds the graph that the fields describe. Returns `None` if the keys may be vertices.
    pub fn add_fields(&mut self, list: &List, fields: &[Field]) -> Option<Result<()>> {
        if let [vertices, edges] = fields
            && let Some(pairs) = juxtaposed(vertices, edges)
        {
            pairs.into_iter().for_each(|ends| self.push_edge(edges.line, ends, false));
            self.add_vertices(vertices.members(), vertices.line);
            return Some(Ok(()));
        }
        let tables: Vec<_> = fields.iter().filter(|field| field.holds_edges()).collect();
        let is_one_edge = |field: &Field| {
            field.values.len() == 1 && field.list().is_none() && field.holds_edges()
        };
        let have_labels = || are_keys_distinct_from_values(fields);
        match (fields, &tables[..]) {
            _ if columns::are_ends(fields) => Some(self.add_named_columns(fields)),
            _ if columns::are_keyed_by_row(fields) => {
                Some(Err("this is a data frame as a dictionary; save it with to_csv".into()))
            }
            // Each field is a named edge, as in `e1: a-b` above `e2: b-c`.
            ([_, ..], _) if fields.iter().all(is_one_edge) && have_labels() => {
                Some(fields.iter().try_for_each(|field| self.add_edges(list, field)))
            }
            ([names, matrix] | [matrix, names], _) if matrix.is_matrix_of(names) => {
                self.push(names.line, names.members().into_iter().map(text_of));
                Some(self.add_edges(list, matrix))
            }
            ([vertices, edges] | [edges, vertices], _)
                if edges.holds_edges()
                    && vertices.may_be_vertices_of(edges)
                    && !words_of(fields).contains(&*vertices.key) =>
            {
                let outcome = self.add_edges(list, edges);
                Some(outcome.map(|()| self.add_vertices(vertices.members(), vertices.line)))
            }
            ([edges], [_]) if have_labels() => Some(self.add_edges(list, edges)),
            (_, &[edges]) if have_labels() => {
                let other = fields.iter().find(|&field| !std::ptr::eq(field, edges))?;
                let advice = "give only the edges, and perhaps the vertices as V = […]";
                let cause =
                    format!("{} is no part of the graph's list; {advice}", quote(&other.key));
                Some(Err(ReadError::at(other.line, cause)))
            }
            _ => None,
        }
    }

    fn add_edges(&mut self, list: &List, field: &Field) -> Result<()> {
        match field.list() {
            Some(edges) => self.add_list(edges, field.line),
            None => field.values.iter().try_for_each(|edge| self.add_item(list, edge, field.line)),
        }
    }
}

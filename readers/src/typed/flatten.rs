//! Flattens nested lists into rows of cells.

use super::entries::is_vertex_with_neighbours;
use super::grammar::{Item, List};
use super::items::{
    dashed, hyphenated, is_entry, is_flat, is_row, is_table, is_weight, is_word, text_of,
};
use super::labels::Field;
use super::{Rows, columns};
use crate::builder::EdgeKind;
use crate::error::{Locate, ReadError, Result, quote};
use crate::rows::arrow;

impl Rows {
    pub fn add_vertices(&mut self, vertices: Vec<&Item>, line: usize) {
        vertices.into_iter().for_each(|vertex| self.push_vertex(line, &text_of(vertex)));
    }

    /// Adds the rows of a list that holds the whole table.
    pub fn add_list(&mut self, list: &List, line: usize) -> Result<()> {
        self.are_arcs |=
            list.name.to_lowercase().ends_with("digraph") || list.name.starts_with("OutEdge");
        if let Some(columns) = columns::of_data_frame(list) {
            return self.add_named_columns(&columns);
        }
        let fields = Field::each_in(list.each_row());
        if let Some(outcome) = fields.and_then(|fields| self.add_fields(list, &fields)) {
            return outcome;
        }
        let is_call =
            !list.name.is_empty() && !["c", "rbind", "cbind", "list", "List"].contains(&list.name);
        let lists: Vec<_> = list.items.iter().filter_map(Item::list).collect();
        let is_record = |inner: &List| !list.is_document && inner.items.iter().all(is_entry);
        let is_one_row = |inner: &List| is_row(inner) || is_record(inner);
        let is_pair = list.items.len() == 2 && !list.is_document;
        match lists[..] {
            [flat]
                if ["matrix", "Matrix", "structure"].contains(&list.name)
                    && !flat.items.is_empty()
                    && flat.items.iter().all(is_word) =>
            {
                self.add_reshaped(list, flat, line)
            }
            _ if list.name == "cbind" => self.add_columns(&lists, line),
            // MATLAB's `graph(sources, targets)`.
            [_, _, ..] if ["graph", "digraph"].contains(&list.name) => {
                self.add_columns(&lists, line)
            }
            // Mathematica's `Graph[vertices, edges]`, or the pair (V, E).
            [vertices, edges] if is_flat(vertices) && (is_call || is_pair && is_table(edges)) => {
                self.add_list(edges, line)
                    .map(|()| self.add_vertices(vertices.items.iter().collect(), line))
            }
            [only] if is_call || list.items.len() == 1 && !is_one_row(only) => {
                self.add_list(only, line)
            }
            _ => list.each_row().try_for_each(|(line, items)| self.add_row(list, items, line)),
        }
    }

    /// Adds the items of one line. They are the cells of a row, a vertex and its neighbours, or one
    /// row each.
    fn add_row(&mut self, list: &List, items: &[Item], line: usize) -> Result<()> {
        let is_alone = list.rows.len() == 1;
        let is_cell = |item: &Item| is_word(item) && hyphenated(item).is_none();
        match items {
            // An edge with a weight, as in `a -> b: 5`.
            [Item::Chain(entry)] if matches!(&entry.values[..], [Item::Chain(_), weight] if is_weight(weight)) => {
                self.add_item(list, &entry.values[0], line)?
            }
            [Item::Chain(entry), more @ ..]
                if is_entry(&items[0]) && !more.iter().any(is_entry) =>
            {
                self.add_entry(entry, more, line)
            }
            [edge, weight] if !is_alone && dashed(edge).is_some() && is_weight(weight) => {
                self.add_item(list, edge, line)?
            }
            // R begins each printed line with an index, as in `[1] 1--2 2--3`.
            [Item::List(count), Item::Chain(_), ..] if count.items.len() == 1 => {
                self.add_row(list, &items[1..], line)?
            }
            [_, _, ..] if items.iter().all(is_cell) => {
                if is_alone && items.len() > 3 {
                    let cause = "a flat list does not say where its rows end; put each row or pair in brackets";
                    return Err(ReadError::at(line, cause));
                }
                self.push(line, items.iter().map(text_of));
            }
            _ => {
                let loose = items.iter().find(|item| is_cell(item));
                if let Some(word) = loose
                    .filter(|_| items.len() > 1 && list.has_spaces && !is_entry(&list.items[0]))
                {
                    let word = quote(&text_of(word));
                    let cause = format!(
                        "{word} is no part of an edge or a list; write each edge in full, and quote names with spaces"
                    );
                    return Err(ReadError::at(line, cause));
                }
                items.iter().try_for_each(|item| self.add_item(list, item, line))?
            }
        }
        Ok(())
    }

    pub fn add_item(&mut self, list: &List, item: &Item, line: usize) -> Result<()> {
        match item {
            Item::Word(word) if word.ends_with('-') => {
                return Err(ReadError::only_one(word)).on_line(line);
            }
            Item::Word(word) => match hyphenated(item) {
                Some(names) => names
                    .windows(2)
                    .for_each(|ends| self.push_edge(line, [ends[0], ends[1]], false)),
                None => self.push_vertex(line, word),
            },
            Item::Chain(entry) if is_vertex_with_neighbours(entry, list) => {
                self.add_entry(entry, &[], line)
            }
            Item::Chain(chain) if chain.is_assignment() => {
                let operator = quote(chain.operators[0]);
                let cause =
                    format!("expected a dash or an arrow between two vertices, found {operator}");
                return Err(ReadError::at(line, cause));
            }
            Item::Chain(chain) => {
                for (pair, &operator) in chain.values.windows(2).zip(&chain.operators) {
                    let is_arc = arrow(operator) == Some(EdgeKind::Directed)
                        || ["\\[DirectedEdge]", "\u{F3D5}"].contains(&operator);
                    self.push_edge(line, [&pair[0], &pair[1]].map(text_of), is_arc);
                }
            }
            Item::List(row) => match (row.name, &row.items[..]) {
                ("UndirectedEdge" | "DirectedEdge", [from, to]) => {
                    self.push_edge(line, [from, to].map(text_of), row.name == "DirectedEdge")
                }
                (_, []) => self.push(line, ["[]"]),
                (_, fields) if fields.iter().all(is_entry) => self.add_record(fields, line)?,
                (_, cells) => self.push(line, cells.iter().map(text_of)),
            },
        }
        Ok(())
    }

    /// Adds a record such as `{"source": 1, "target": 2}`. The first record's keys become the
    /// header.
    fn add_record(&mut self, fields: &[Item], line: usize) -> Result<()> {
        let part = |position: usize| {
            fields.iter().filter_map(move |field| match field {
                Item::Chain(entry) => Some(text_of(&entry.values[position])),
                _ => None,
            })
        };
        if self.keys.is_empty() {
            self.keys = part(0).collect();
            self.push(line, part(0));
        }
        if !part(0).zip(&self.keys).all(|(key, first)| key == *first) {
            return Err(ReadError::at(line, "the records differ in their keys, or in their order"));
        }
        self.push(line, part(1));
        Ok(())
    }
}

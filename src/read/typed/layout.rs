//! Lays nested lists out as rows of cells.

use super::Rows;
use super::grammar::{Chain, Item, List};
use super::items::{
    dashed, ends_of, hyphenated, is_entry, is_flat, is_row, is_weight, is_word, text_of, unwrapped,
};
use crate::read::error::{ReadError, Result, quote};

impl Rows {
    pub fn of(document: &List) -> Result<Self> {
        let mut rows = Self::default();
        rows.add_document(document).map(|()| rows)
    }

    fn add_document(&mut self, document: &List) -> Result<()> {
        let rows: Vec<_> = document.each_row().collect();
        let Some((&(line, last), above)) = rows.split_last() else { return Ok(()) };
        let table = match last {
            [Item::Chain(named)] if named.marks == ["="] => named.values.last(),
            [only] => Some(only),
            _ => None,
        };
        match (above, last, table) {
            // `V = {…}` above `E = {…}`.
            ([(_, [Item::List(vertices)])], [Item::Chain(_)], Some(Item::List(edges))) => {
                if is_flat(edges) {
                    return Err(ReadError::at(line, "expected pairs, each in brackets"));
                }
                self.add_graph(vertices, edges, line)
            }
            ([_, ..], _, Some(Item::List(table)))
                if !is_row(table) && above.iter().all(|(_, words)| words.iter().all(is_word)) =>
            {
                above.iter().for_each(|&(line, words)| self.push(line, words.iter().map(text_of)));
                self.add_list(table, line)
            }
            _ => self.add_list(document, 1),
        }
    }

    fn add_graph(&mut self, vertices: &List, edges: &List, line: usize) -> Result<()> {
        self.add_list(edges, line)?;
        vertices.items.iter().for_each(|vertex| self.push_vertex(line, text_of(vertex)));
        Ok(())
    }

    /// A list that holds the whole table.
    fn add_list(&mut self, list: &List, line: usize) -> Result<()> {
        self.are_arcs |=
            list.name.to_lowercase().ends_with("digraph") || list.name.starts_with("OutEdge");
        let is_call =
            !list.name.is_empty() && !["c", "rbind", "cbind", "list", "List"].contains(&list.name);
        let lists: Vec<&List> = list
            .items
            .iter()
            .filter_map(|item| if let Item::List(list) = item { Some(&**list) } else { None })
            .collect();
        let is_record = |inner: &List| !list.is_document && inner.items.iter().all(is_entry);
        let is_one_row = |inner: &List| is_row(inner) || is_record(inner);
        match lists[..] {
            [flat]
                if is_call
                    && list.name.eq_ignore_ascii_case("matrix")
                    && !flat.items.is_empty()
                    && flat.items.iter().all(is_word) =>
            {
                self.add_folded(list, flat, line)
            }
            _ if list.name == "cbind" => self.add_columns(&lists, line),
            // MATLAB's `graph(sources, targets)`.
            [_, _, ..] if ["graph", "digraph"].contains(&list.name) => {
                self.add_columns(&lists, line)
            }
            // Mathematica's `Graph[vertices, edges]`.
            [vertices, edges] if is_call && vertices.items.iter().all(is_word) => {
                self.add_graph(vertices, edges, line)
            }
            [only] if is_call || list.items.len() == 1 && !is_one_row(only) => {
                self.add_list(only, line)
            }
            _ => list.each_row().try_for_each(|(line, items)| self.add_row(list, items, line)),
        }
    }

    /// Items that share a line: the cells of one row, a vertex and its neighbours, or a row each.
    fn add_row(&mut self, list: &List, items: &[Item], line: usize) -> Result<()> {
        let is_alone = list.rows.len() == 1;
        let is_cell = |item: &Item| is_word(item) && hyphenated(item).is_none();
        match items {
            [Item::Chain(entry), more @ ..]
                if is_entry(&items[0]) && !more.iter().any(is_entry) =>
            {
                self.add_entry(entry, more, line)
            }
            [edge, weight] if !is_alone && dashed(edge).is_some() && is_weight(weight) => {
                self.add_item(list, edge, line)?
            }
            // R counts what it prints: `[1] 1--2 2--3`.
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
            _ => items.iter().try_for_each(|item| self.add_item(list, item, line))?,
        }
        Ok(())
    }

    fn add_item(&mut self, list: &List, item: &Item, line: usize) -> Result<()> {
        match item {
            Item::Word(word) => match hyphenated(item) {
                Some(names) => names
                    .windows(2)
                    .for_each(|pair| self.push_link(line, [pair[0].into(), pair[1].into()], false)),
                None => self.push_vertex(line, word.to_string()),
            },
            // R's `list(a = "b")` has equals signs for colons.
            Item::Chain(entry)
                if is_entry(item)
                    || entry.marks == ["="] && !list.name.is_empty()
                    || matches!(&entry.values[..], [Item::Word(_), Item::List(_)]) =>
            {
                self.add_entry(entry, &[], line)
            }
            Item::Chain(chain) => {
                for (pair, &mark) in chain.values.windows(2).zip(&chain.marks) {
                    if ["=", ":"].contains(&mark) {
                        let cause = format!(
                            "expected a dash or an arrow between two vertices, found {}",
                            quote(mark)
                        );
                        return Err(ReadError::at(line, cause));
                    }
                    let is_arc = ["->", "-->", "→", "\\[DirectedEdge]", "\u{F3D5}"].contains(&mark);
                    self.push_link(line, [&pair[0], &pair[1]].map(text_of), is_arc);
                }
            }
            Item::List(row) => match (row.name, &row.items[..]) {
                ("UndirectedEdge" | "DirectedEdge", [from, to]) => {
                    self.push_link(line, [from, to].map(text_of), row.name == "DirectedEdge")
                }
                (_, []) => self.push(line, ["[]".into()]),
                (_, fields) if fields.iter().all(is_entry) => self.add_record(fields, line),
                (_, cells) => self.push(line, cells.iter().map(text_of)),
            },
        }
        Ok(())
    }

    /// Records, such as `{"source": 1, "target": 2}`, have the keys of the first for a header.
    fn add_record(&mut self, fields: &[Item], line: usize) {
        let part = |place: usize| {
            fields.iter().filter_map(move |field| match field {
                Item::Chain(entry) => Some(text_of(&entry.values[place])),
                _ => None,
            })
        };
        if self.lines.is_empty() {
            self.push(line, part(0));
        }
        self.push(line, part(1));
    }

    /// A vertex and its neighbours, which may have weights or attributes of their own.
    fn add_entry(&mut self, entry: &Chain, more: &[Item], line: usize) {
        let (head, listed) = match &entry.values[..] {
            [head, Item::List(list)] if more.is_empty() => (head, &unwrapped(list).items[..]),
            values => (&values[0], &values[1..]),
        };
        // `(1, 2): 0.5` is an edge and its weight.
        if let ([_, weight], [], Some(ends)) = (&entry.values[..], more, ends_of(head))
            && is_weight(weight)
        {
            return self.push_link(line, ends, false);
        }
        let name = |item: &Item| match item {
            Item::Chain(weighted) => text_of(&weighted.values[0]),
            Item::List(weighted) if is_word(head) && !weighted.items.is_empty() => {
                text_of(&weighted.items[0])
            }
            _ => text_of(item),
        };
        let neighbours = listed.iter().chain(more).map(name).filter(|name| !name.is_empty());
        self.push(line, [text_of(head) + ":"].into_iter().chain(neighbours));
    }
}

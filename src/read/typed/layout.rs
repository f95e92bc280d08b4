//! Lays nested lists out as rows of cells.

use super::grammar::{Chain, Item, List};
use super::items::{hyphenated, is_bits, is_entry, is_flat, is_row, is_word, text_of};
use crate::read::error::{ReadError, Result};

#[derive(Default)]
pub struct Rows {
    /// Quoted, and parted by tabs.
    pub cells: String,
    /// Of the file, for each row.
    pub lines: Vec<usize>,
    /// Whether pairs are arcs, as in `DiGraph(…)`.
    pub are_arcs: bool,
}

impl Rows {
    pub fn push(&mut self, line: usize, cells: impl IntoIterator<Item = String>) {
        for (place, cell) in cells.into_iter().enumerate() {
            self.cells += if place == 0 { "" } else { "\t" };
            if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                self.cells += &cell;
            } else {
                self.cells +=
                    &format!("\"{}\"", cell.replace(['\n', '\t', '\\'], " ").replace('"', "\"\""));
            }
        }
        self.cells.push('\n');
        self.lines.push(line);
    }

    pub fn add_document(&mut self, document: &List) -> Result<()> {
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
        vertices.items.iter().for_each(|vertex| self.push(line, [text_of(vertex)]));
        Ok(())
    }

    fn add_columns(&mut self, columns: &[&List], line: usize) -> Result<()> {
        let rows = columns.first().map_or(0, |column| column.items.len());
        if columns.iter().any(|column| column.items.len() != rows) {
            return Err(ReadError::at(line, "the columns differ in length"));
        }
        for row in 0..rows {
            self.push(line, columns.iter().map(|column| text_of(&column.items[row])));
        }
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
            [only] if is_call || list.items.len() == 1 && !is_row(only) => {
                self.add_list(only, line)
            }
            _ => list
                .each_row()
                .try_for_each(|(line, items)| self.add_row(items, line, list.rows.len() == 1)),
        }
    }

    /// R's `matrix(c(…), nrow = 3)`, which fills columns unless `byrow`, or Sage's `matrix(3, […])`.
    fn add_folded(&mut self, call: &List, flat: &List, line: usize) -> Result<()> {
        let option = |name: &str| {
            call.items
                .iter()
                .map(text_of)
                .find_map(|text| Some(text.strip_prefix(name)?.strip_prefix(" -> ")?.to_owned()))
        };
        let count = |text: String| text.parse::<usize>().ok().filter(|&count| count > 0);
        let length = flat.items.len();
        let rows = (option("nrow").and_then(count))
            .or_else(|| option("ncol").and_then(count).map(|columns| length / columns))
            .or_else(|| {
                call.items.iter().filter(|item| is_word(item)).map(text_of).find_map(count)
            });
        let Some(rows) = rows.filter(|&rows| rows > 0 && length.is_multiple_of(rows)) else {
            return Err(ReadError::at(
                line,
                format!("{length} entries do not fill the rows of this matrix"),
            ));
        };
        let by_row =
            flat.name != "c" || option("byrow").is_some_and(|value| value.starts_with('T'));
        for row in 0..rows {
            let place =
                |column| if by_row { row * (length / rows) + column } else { column * rows + row };
            self.push(line, (0..length / rows).map(|column| text_of(&flat.items[place(column)])));
        }
        Ok(())
    }

    /// Items that share a line: the cells of one row, a vertex and its neighbours, or a row each.
    fn add_row(&mut self, items: &[Item], line: usize, is_alone: bool) -> Result<()> {
        match items {
            [Item::Word(bits)]
                if is_bits(bits)
                    && (self.cells.is_empty()
                        || self.cells.as_bytes().get(2 * bits.len() - 1) == Some(&b'\n')) =>
            {
                self.push(line, bits.chars().map(String::from));
            }
            [Item::Chain(entry), more @ ..]
                if entry.marks == [":"] && !more.iter().any(is_entry) =>
            {
                self.add_entry(entry, more, line)
            }
            _ if items.iter().all(|item| is_word(item) && hyphenated(item).is_none()) => {
                if is_alone && items.len() > 3 {
                    return Err(ReadError::at(
                        line,
                        "a flat list does not say where its rows end; put each row or pair in brackets",
                    ));
                }
                self.push(line, items.iter().map(text_of));
            }
            _ => items.iter().for_each(|item| self.add_item(item, line)),
        }
        Ok(())
    }

    fn add_item(&mut self, item: &Item, line: usize) {
        let mut link =
            |from: String, arrow: &str, to: String| self.push(line, [from, arrow.into(), to]);
        match item {
            Item::Word(word) => match hyphenated(item) {
                Some(names) => {
                    names.windows(2).for_each(|pair| link(pair[0].into(), "--", pair[1].into()))
                }
                None => self.push(line, [word.to_string()]),
            },
            Item::Chain(entry)
                if is_entry(item)
                    || entry.marks == ["="]
                    || matches!(&entry.values[..], [Item::Word(_), Item::List(_)]) =>
            {
                self.add_entry(entry, &[], line)
            }
            Item::Chain(chain) => {
                for (pair, mark) in chain.values.windows(2).zip(&chain.marks) {
                    let is_arc = ["->", "-->", "→", "\\[DirectedEdge]", "\u{F3D5}"].contains(mark);
                    link(text_of(&pair[0]), if is_arc { "->" } else { "--" }, text_of(&pair[1]));
                }
            }
            Item::List(list) => match (list.name, &list.items[..]) {
                ("UndirectedEdge", [from, to]) => link(text_of(from), "--", text_of(to)),
                ("DirectedEdge", [from, to]) => link(text_of(from), "->", text_of(to)),
                (_, []) => self.push(line, ["[]".into()]),
                // Records, such as `{"source": 1, "target": 2}`, have their keys for a header.
                (_, fields) if fields.iter().all(is_entry) => {
                    let part = |place: usize| {
                        fields.iter().map(move |field| {
                            if let Item::Chain(entry) = field {
                                text_of(&entry.values[place])
                            } else {
                                String::new()
                            }
                        })
                    };
                    if self.lines.is_empty() {
                        self.push(line, part(0));
                    }
                    self.push(line, part(1));
                }
                (_, cells) => self.push(line, cells.iter().map(text_of)),
            },
        }
    }

    /// A vertex and its neighbours, which may have weights or attributes of their own.
    fn add_entry(&mut self, entry: &Chain, more: &[Item], line: usize) {
        let (head, listed) = match &entry.values[..] {
            [head, Item::List(list)] if more.is_empty() => (head, &list.items[..]),
            values => (&values[0], &values[1..]),
        };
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

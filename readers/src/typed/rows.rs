//! Rows of cells, written as a table that is then read like any other.

#[derive(Default)]
pub struct Rows {
    /// The rows as tab-separated text, with cells quoted where necessary.
    pub cells: String,
    /// For each row, its line in the file.
    pub lines: Vec<usize>,
    /// Whether pairs are arcs, as in `DiGraph(…)`.
    pub are_arcs: bool,
    /// The keys of the first record, if there are records.
    pub keys: Vec<String>,
}

impl Rows {
    pub fn push(&mut self, line: usize, cells: impl IntoIterator<Item = String>) {
        for (position, cell) in cells.into_iter().enumerate() {
            self.cells += if position == 0 { "" } else { "\t" };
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

    /// Adds an isolated vertex. The empty second cell distinguishes it from an edge that lacks an
    /// end.
    pub fn push_vertex(&mut self, line: usize, name: String) {
        self.push(line, [name, String::new()]);
    }

    pub fn push_neighbours(
        &mut self,
        line: usize,
        head: &str,
        names: impl Iterator<Item = impl Into<String>>,
    ) {
        self.push(line, [format!("{head}:")].into_iter().chain(names.map(Into::into)));
    }

    pub fn push_edge(&mut self, line: usize, [from, to]: [String; 2], is_arc: bool) {
        self.push(line, [from, if is_arc { "->" } else { "--" }.into(), to]);
    }
}

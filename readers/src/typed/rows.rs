//! Rows of cells, written as a table that is then read like any other.

#[derive(Default)]
pub struct Rows {
    /// Quoted, and parted by tabs.
    pub cells: String,
    /// Of the file, for each row.
    pub lines: Vec<usize>,
    /// Whether pairs are arcs, as in `DiGraph(…)`.
    pub are_arcs: bool,
    /// Of the first record, if there are records.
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

    /// With an empty second end, which tells it from a pair that has lost one.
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

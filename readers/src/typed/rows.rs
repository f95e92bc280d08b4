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
    /// Makes a row from each line's number and cells.
    pub fn of(lines: impl Iterator<Item = (usize, impl IntoIterator<Item: AsRef<str>>)>) -> Self {
        let mut rows = Self::default();
        lines.for_each(|(line, cells)| rows.push(line, cells));
        rows
    }

    /// Makes a row from each line's number, vertex and neighbours.
    pub fn of_neighbours(lists: &[(usize, &str, Vec<&str>)]) -> Self {
        let mut rows = Self::default();
        lists.iter().for_each(|(line, head, names)| rows.push_neighbours(*line, head, names));
        rows
    }

    pub fn push(&mut self, line: usize, cells: impl IntoIterator<Item: AsRef<str>>) {
        for (position, cell) in cells.into_iter().enumerate() {
            let cell = cell.as_ref();
            self.cells += if position == 0 { "" } else { "\t" };
            if cell.bytes().all(|byte| byte.is_ascii_alphanumeric()) {
                self.cells += cell;
            } else {
                let escaped = cell.replace(['\n', '\t', '\\'], " ").replace('"', "\"\"");
                self.cells += &format!("\"{escaped}\"");
            }
        }
        self.cells.push('\n');
        self.lines.push(line);
    }

    /// Adds an isolated vertex. Its empty second cell tells it from an edge that lacks an end.
    pub fn push_vertex(&mut self, line: usize, name: &str) {
        self.push(line, [name, ""]);
    }

    pub fn push_neighbours(&mut self, line: usize, head: &str, names: &[impl AsRef<str>]) {
        self.push(line, [&*format!("{head}:")].into_iter().chain(names.iter().map(AsRef::as_ref)));
    }

    pub fn push_edge(&mut self, line: usize, [from, to]: [impl AsRef<str>; 2], is_arc: bool) {
        self.push(line, [from.as_ref(), if is_arc { "->" } else { "--" }, to.as_ref()]);
    }
}

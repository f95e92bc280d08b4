//! Formats and printouts that are not read, but whose rows would pass for those of a table.

use super::cells::Table;
use super::sample::SAMPLE_ROWS;
use crate::error::ReadError;
use crate::rows::Row;
use std::collections::HashSet;

pub fn refusal(table: &Table) -> Option<ReadError> {
    if let Some(position) = table.text.lines().take(SAMPLE_ROWS).position(ends_long_tibble) {
        let cause = "rows are left out of this printout; give them all";
        return Some(ReadError::at(position + 1, cause));
    }
    if begin_with_degrees(&table.sample) {
        return Some(
            "each row seems to begin with the number of its neighbours; remove that column".into(),
        );
    }
    let kinds = [
        ("TGF", is_tgf as fn(&Table) -> bool),
        ("LGL", is_lgl),
        ("NetworkX multiline adjacency list", is_multiline),
    ];
    let (name, _) = kinds.into_iter().find(|(_, is)| !table.is_typed() && is(table))?;
    Some(format!("{name} files are not read; save the graph as GraphML").into())
}

/// R prints `# ℹ 20 more rows`, and older versions `# … with 20 more rows`.
fn ends_long_tibble(line: &str) -> bool {
    ["# ℹ ", "# i ", "# … with ", "# ... with "].iter().any(|mark| line.starts_with(mark))
        && line.contains(" more row")
}

/// Rows such as `2 1 3`, perhaps under their number. Two vertices always share a degree.
fn begin_with_degrees(rows: &[Row]) -> bool {
    let is_counted = rows[0].len() == 1 && rows[0].cell(0) != "0";
    let lists = &rows[usize::from(is_counted)..];
    let degrees: HashSet<_> = lists.iter().map(|row| row.len() - 1).collect();
    lists.iter().all(|row| row.cell(0).parse() == Ok(row.len() - 1))
        && lists.len() > degrees.len().max(3)
        && (degrees.len() > 1 || is_counted && lists[0].len() > 2)
}

/// TGF lists the vertices, then a line with only `#`, then the edges. A TGF file without labels can
/// be read as an edge list, so it is not refused.
fn is_tgf(table: &Table) -> bool {
    let lines = || table.text.lines().map(str::trim).filter(|line| !line.is_empty());
    let mut ids = HashSet::new();
    let mut rest = lines();
    let are_vertices = rest
        .by_ref()
        .take_while(|&line| line != "#")
        .all(|line| !line.starts_with('#') && ids.insert(line.split_whitespace().next()));
    let has_labels = lines().take_while(|&line| line != "#").any(|line| line.contains([' ', '\t']))
        || rest.clone().any(|line| line.split_whitespace().count() > 2);
    let mut edges = rest.peekable();
    are_vertices
        && has_labels
        && edges.peek().is_some()
        && edges.all(|line| line.split_whitespace().take(2).all(|id| ids.contains(&Some(id))))
}

/// LGL has a line `# vertex`, and then that vertex's neighbours one to a line, perhaps weighted.
fn is_lgl(table: &Table) -> bool {
    let is_opening = |line: &str| {
        line.strip_prefix("# ").is_some_and(|name| name.split_whitespace().count() == 1)
    };
    let mut lines = table.text.lines().filter(|line| !line.trim().is_empty());
    let comes_again = lines.clone().skip_while(|line| line.starts_with('#')).any(is_opening);
    let is_neighbour =
        |row: &Row| row.len() == 1 || row.len() == 2 && row.cell(1).parse::<f64>().is_ok();
    let has_weights = table.sample.iter().any(|row| row.len() == 2);
    // Sections of an edge list have comments too, but those name no vertices.
    let names_vertex = |line: &str| {
        table.sample.iter().any(|row| line.strip_prefix("# ").map(str::trim) == Some(row.cell(0)))
    };
    let has_lgl_sections = !has_weights
        || comes_again && table.text.lines().take(1000).any(names_vertex)
        || table.sample.iter().all(|row| row.cell(1).contains('.'));
    lines.next().is_some_and(is_opening)
        && table.sample.iter().all(is_neighbour)
        && has_lgl_sections
}

/// NetworkX's multiline format has a vertex and its degree, and then one line for each neighbour.
fn is_multiline(table: &Table) -> bool {
    let mut rows = table.sample.iter();
    let mut neighbours = 0;
    while let Some(row) = rows.next() {
        let Some(count) = row.cell(1).parse().ok().filter(|_| row.len() == 2) else { return false };
        for neighbour in rows.by_ref().take(count) {
            if neighbour.len() > 1 && !neighbour.cell(1).starts_with('{') {
                return false;
            }
            neighbours += 1;
        }
    }
    neighbours > 0 && table.sample.iter().any(|row| row.cell(1).starts_with('{'))
}

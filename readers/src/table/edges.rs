//! Edge lists: one edge a row.

mod columns;
mod counts;
mod evidence;
mod margins;

use super::candidate::Candidate;
use super::direction::stated_direction;
use crate::builder::EdgeKind;
use crate::ends;
use crate::error::{ReadError, Result, quote};
use crate::number::integer;
use columns::Columns;

pub fn read(candidate: &mut Candidate) -> Result<()> {
    let columns = Columns::of(candidate);
    candidate.evidence = evidence::weigh(candidate, &columns);
    if matches!(candidate.data, [only] if candidate.header.is_none() && ends::named_in(only.iter(), &[]).is_some())
    {
        return Err("the file has a header but no edges".into());
    }
    let stated = stated_direction(candidate);
    let is_matrix = columns.lists_matrix_entries(candidate.data);
    let mut edges = 0;
    let mut has_direction = stated.is_some();
    let mut lone = None;
    candidate.each_row(|graph, row| {
        match columns.ends(graph, row)? {
            ["", ""] => {}
            [name, ""] => {
                if graph.find(name).is_none() {
                    lone.get_or_insert((row.line, name.to_owned()));
                }
                graph.mention_cell(name, columns.numbered)?;
            }
            ends if is_matrix && columns.has_zero_weight(row) => {
                graph.note("The rows list the entries of a matrix, so 0 is no edge.");
                for name in ends {
                    graph.mention_cell(name, columns.numbered)?;
                }
            }
            ends => {
                let row_direction = columns.direction_of(row)?;
                columns.check_rest(graph, row, row_direction.is_some())?;
                let [from, to] = ends.map(|name| graph.mention_cell(name, columns.numbered));
                graph.join(from?, to?, row_direction.or(stated).unwrap_or(EdgeKind::Undirected))?;
                edges += 1;
                has_direction |= row_direction.is_some();
            }
        }
        Ok(())
    })?;
    if let Some((line, name)) = lone {
        if candidate.graph.count_reciprocated().1 == 0 && candidate.named_ends.is_none() {
            return Err(ReadError { line: Some(line), ..ReadError::only_one(&name) });
        }
        let name = quote(&name);
        candidate.graph.note(&format!(
            "A name alone in its row, as {name} in line {line}, was read as a vertex."
        ));
    }
    note_top(candidate);
    evidence::weigh_header_against_graph(candidate);
    counts::check(candidate, edges)?;
    if !has_direction {
        candidate.graph.note_unstated_direction();
    }
    candidate.graph.set_directed(stated == Some(EdgeKind::Directed));
    note_missing_vertices(candidate);
    candidate.graph.order_vertices();
    Ok(())
}

/// Adds a note on how the first row was read, if it could be either a header or an edge.
fn note_top(candidate: &mut Candidate) {
    let (row, role) = match candidate.header {
        Some(header) if candidate.named_ends.is_none() => (header, "a header"),
        None if margins::may_be_header(candidate.data) => {
            (&candidate.data[0], "an edge, not as a header")
        }
        _ => return,
    };
    let line = row.line;
    let words = quote(row.cells.join(" ").trim());
    candidate.graph.note(&format!("Line {line}, {words}, was read as {role}."));
}

/// SNAP's `# Nodes: 30` counts isolated vertices too, which its rows do not name.
fn note_missing_vertices(Candidate { table, graph, .. }: &mut Candidate) {
    let mut above = table.text.lines().take(table.sample[0].line);
    let stated = above.find_map(|line| line.strip_prefix("# Nodes:")?.split_whitespace().next());
    let found = graph.names().len();
    if let Some(stated) = stated.and_then(integer).filter(|&stated| stated != found as i64) {
        graph.note(&format!(
            "A comment says that there are {stated} vertices, but the rows name {found}."
        ));
    }
}

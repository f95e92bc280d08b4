//! Edge lists: one edge a row.

mod columns;
mod counts;
mod evidence;
mod margins;

use super::candidate::Candidate;
use super::direction::stated_direction;
use super::format::ColumnChoice;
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
    let mut edges = 0;
    let mut has_direction = stated.is_some();
    let mut lone = None;
    let mut overlong = None;
    candidate.each_row(|graph, row| {
        match columns.ends(graph, row)? {
            ["", ""] => {}
            [name, ""] => {
                // Typed mathematics lists all its vertices, also those that have edges.
                if !columns.is_typed || graph.find(name).is_none() {
                    lone.get_or_insert((row.line, name.to_owned()));
                }
                graph.mention_cell(name, columns.numbered)?;
            }
            [source, target] => {
                let from = columns.vertex(graph, source, false)?;
                let to = columns.vertex(graph, target, true)?;
                if columns.is_no_edge(row)? {
                    return Ok(());
                }
                overlong = overlong.or((row.len() > columns.width).then_some(row.line));
                let row_direction = columns.direction_of(row)?;
                columns.check_rest(graph, row)?;
                graph.join(from, to, row_direction.or(stated).unwrap_or(EdgeKind::Undirected))?;
                edges += 1;
                has_direction |= row_direction.is_some();
            }
        }
        Ok(())
    })?;
    if let Some((line, name)) = lone {
        if candidate.graph.pair_count() == 0 && candidate.named_ends.is_none() {
            return Err(ReadError { line: Some(line), ..ReadError::only_one(&name) });
        }
        let name = quote(&name);
        candidate.graph.note(&format!(
            "A name alone in its row, as {name} in line {line}, was read as a vertex."
        ));
    }
    if let Some(line) = overlong.filter(|_| columns.is_chosen) {
        let advice = "check that no name in it was split in two";
        candidate.graph.note(&format!("Line {line} has more cells than those above; {advice}."));
    }
    columns.note(&mut candidate.graph, candidate.data);
    // Under `student,club`, the row `1,1` is unlikely to be a loop.
    let has_own_headings = candidate.header.is_some() && candidate.named_ends.is_none();
    if has_own_headings && columns.numbered && candidate.graph.has_loops() {
        candidate
            .graph
            .note("If the two columns number different things, read them as separate sets.");
    }
    if candidate.header.is_none() && margins::may_be_header(candidate.data) {
        candidate.note_row(&candidate.data[0], "read as an edge, not as a header");
    }
    evidence::weigh_header_against_graph(candidate);
    counts::check(candidate, edges)?;
    if !has_direction {
        candidate.graph.note_unstated_direction();
    }
    candidate.graph.set_directed(stated == Some(EdgeKind::Directed));
    note_missing_vertices(candidate);
    if !columns.two_sets {
        candidate.graph.order_vertices();
    }
    let Columns { source, target, nonzero, two_sets, .. } = columns;
    candidate.columns =
        Some(ColumnChoice { source, target, nonzero, header_rows: candidate.top_len(), two_sets });
    Ok(())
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

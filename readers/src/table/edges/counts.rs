//! The line of counts above an edge list: vertices, edges, or both.

use crate::builder::Builder;
use crate::error::Result;
use crate::table::candidate::Candidate;

/// Checks the counts against the rows that were read, and adds the vertices that no row names.
pub fn check(candidate: &mut Candidate, edges: usize) -> Result<()> {
    let Candidate { table, counts, data, index_width, top_line, graph, evidence, .. } = candidate;
    let Some(&n) = counts.first() else { return Ok(()) };
    // Three counts are Matrix Market's `n n m`, or the `n m k` of a programming contest.
    let m = match counts[1..] {
        [again, m] if again == n && again != edges => Some(m),
        _ => counts.get(1).copied(),
    };
    evidence.object_if(*index_width == 1, "a table cannot have both counts and an index column");
    let found = graph.names().len();
    let vertices_agree = are_counted_by(graph, n);
    let edges_agree = m.unwrap_or(n) == edges;
    let are_plausible_counts = counts.len() < 3 || counts[1] == n || vertices_agree && edges_agree;
    evidence
        .object_if(!are_plausible_counts, "these numbers do not count the vertices and the edges");
    // A line that is shorter than the rows below it is unlikely to be an edge.
    let is_short =
        table.sample.iter().any(|row| row.line == *top_line && row.len() < data[0].len());

    // In an adjacency list, a single number in the first row may be an isolated vertex.
    let resembles_lone_vertex =
        data.iter().any(|row| row.len() == 1) && !(vertices_agree && m.is_some());
    evidence.object_if(
        resembles_lone_vertex,
        "this row looks like a vertex with no edges, as others do",
    );

    let mismatch = match m {
        Some(m) if !edges_agree => {
            Some(format!("the line of counts promises {m} edges, but {edges} follow"))
        }
        None if edges_agree && !vertices_agree => None,
        _ => (!add_unlisted_vertices(graph, n))
            .then(|| format!("the rows name vertices beyond the {n} that are counted")),
    };
    if let Some(cause) = mismatch {
        // The line is surely meant as counts if one count is right and the other nearly so, or if
        // `m`, read as a vertex, would be well beyond all the other vertices.
        evidence.is_strong = m.is_some_and(|m| {
            is_short && (vertices_agree || edges_agree && n > 1 && n.abs_diff(found) <= 1)
                || vertices_agree && m.saturating_sub(n) > 1 && m.abs_diff(edges) == 1
        });
        evidence.object_if(!evidence.is_strong, &cause);
        return Err(cause.into());
    }
    evidence.is_strong = match m {
        None => vertices_agree || edges_agree,
        // Read as an edge, `n m` with m > n would add a vertex beyond all the others.
        Some(m) => m > n || is_short || counts.len() == 3 && counts[1] == n,
    };
    Ok(())
}

fn first_id(graph: &Builder) -> usize {
    usize::from(graph.find("0").is_none())
}

/// Whether there are `n` vertices, or the highest id is that of the `n`th vertex.
fn are_counted_by(graph: &Builder, n: usize) -> bool {
    let has = |id: usize| graph.find(&id.to_string()).is_some();
    let found = graph.names().len();
    let beyond = n.saturating_add(first_id(graph));
    n == found || n > found && has(beyond - 1) && !has(beyond)
}

/// Adds the ids that no row names. Returns whether that makes `n` vertices.
fn add_unlisted_vertices(graph: &mut Builder, n: usize) -> bool {
    let mut ids = (first_id(graph)..).take(n);
    graph.names().len() == n
        || ids.all(|id| graph.mention(&id.to_string()).is_ok()) && graph.names().len() == n
}

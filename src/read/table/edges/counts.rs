//! The line of counts above an edge list: vertices, edges, or both.

use crate::read::error::Result;
use crate::read::table::attempt::Attempt;

/// Holds the counts against the rows that were read, and adds the vertices that only they tell of.
pub fn check(attempt: &mut Attempt, edges: usize) -> Result<()> {
    let Attempt { sheet, counts, data, left, top_line, graph, evidence, .. } = attempt;
    let (counted, stated_edges) = match counts[..] {
        [] => return Ok(()),
        [n] => (n, None),
        [n, m] => (n, Some(m)),
        [n, again, m] if n == again => (n, Some(m)),
        _ => {
            evidence.object(*top_line, &[(true, "these are no counts of vertices and edges")]);
            return Err("the counts of rows and columns differ".into());
        }
    };
    let found = graph.names().len();
    let first = usize::from(graph.find("0").is_none());
    let has_vertex = |id: usize| graph.find(&id.to_string()).is_some();
    let last = counted.saturating_add(first);
    let vertices_agree =
        counted == found || counted > found && has_vertex(last - 1) && !has_vertex(last);
    let counts_only_edges = stated_edges.is_none() && !vertices_agree && counted == edges;
    let n = if counts_only_edges { found } else { counted };
    // As an edge, the line would lack a cell that the others have.
    let is_short =
        sheet.sample.iter().any(|row| row.line == *top_line && row.len() < data[0].len());

    evidence.object(*top_line, &[(*left == 1, "counts and an index do not come together")]);
    if let Some(m) = stated_edges.filter(|&m| m != edges) {
        let cause = format!("the counts tell of {m} edges, but {edges} follow");
        evidence.is_vouched = is_short && vertices_agree;
        evidence.object(*top_line, &[(!evidence.is_vouched, &cause)]);
        return Err(cause.into());
    }
    if found != n {
        let cause = format!("the rows name vertices beyond the {n} that are counted");
        let ids = first..first.saturating_add(n);
        let are_within = ids.into_iter().all(|id| graph.mention(&id.to_string()).is_ok())
            && graph.names().len() == n;
        if !are_within {
            evidence.object(*top_line, &[(true, &cause)]);
            return Err(cause.into());
        }
    }
    evidence.is_vouched = match stated_edges {
        None => vertices_agree || counts_only_edges,
        // As an edge, `n m` would bring a vertex beyond all the others.
        Some(m) => m > n || is_short || counts.len() == 3,
    };
    Ok(())
}

//! Finds out whether the text above a table calls the graph directed, or bipartite.

use super::candidate::Candidate;
use crate::builder::EdgeKind;
use crate::rows::is_comment;

/// Reads SNAP's `# Directed graph`, KONECT's `% asym unweighted` and the like, above the data.
pub fn stated_direction(candidate: &Candidate) -> Option<EdgeKind> {
    let first = candidate.header.unwrap_or(&candidate.data[0]).line;
    let mut above = candidate.table.text.lines().take(first - 1);
    candidate
        .table
        .has_arcs
        .then_some(EdgeKind::Directed)
        .or_else(|| above.find_map(direction_in_words))
}

/// KONECT's `% bip` says that the two columns are numbered separately.
pub fn states_two_sets(candidate: &Candidate) -> bool {
    let mut above = candidate.table.text.lines().take(candidate.top_line - 1);
    above.any(|line| {
        line.strip_prefix('%').and_then(|rest| rest.split_whitespace().next()) == Some("bip")
    })
}

fn direction_in_words(line: &str) -> Option<EdgeKind> {
    let lower = line.to_lowercase();
    let words = || lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    match words().next() {
        Some("asym") if is_comment(line) => return Some(EdgeKind::Directed),
        Some("sym") if is_comment(line) => return Some(EdgeKind::Undirected),
        _ => {}
    }
    let is_denial = |word| matches!(word, "not" | "non" | "un" | "no" | "false");
    words().find_map(|word| match word {
        "directed" | "digraph" => Some(EdgeKind::new(!words().any(is_denial))),
        "undirected" => Some(EdgeKind::Undirected),
        _ => None,
    })
}

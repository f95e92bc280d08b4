//! What the words above a table say of its direction.

use super::attempt::Attempt;
use crate::builder::Link;
use crate::rows::is_comment;

/// Reads SNAP's `# Directed graph`, KONECT's `% asym unweighted` and the like, above the data.
pub fn stated_direction(attempt: &Attempt) -> Option<Link> {
    let first = attempt.header.unwrap_or(&attempt.data[0]).line;
    let mut above = attempt.sheet.text.lines().take(first - 1);
    attempt.sheet.has_arcs.then_some(Link::Arc).or_else(|| above.find_map(direction_in_words))
}

fn direction_in_words(line: &str) -> Option<Link> {
    let lower = line.to_lowercase();
    let words = || lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    match words().next() {
        Some("asym") if is_comment(line) => return Some(Link::Arc),
        Some("sym") if is_comment(line) => return Some(Link::Edge),
        _ => {}
    }
    let is_denial = |word| matches!(word, "not" | "non" | "un" | "no" | "false");
    words().find_map(|word| match word {
        "directed" | "digraph" => Some(Link::new(!words().any(is_denial))),
        "undirected" => Some(Link::Edge),
        _ => None,
    })
}

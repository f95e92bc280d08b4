//! What the words of a header say about the ends of an edge.

use super::rows::{Row, share_words};

/// Column names for the two ends, the most reliable first: `start` and `end` may also be times.
const END_NAMES: &[(&[&str], &[&str])] = &[
    (&["source", "src"], &["target", "tgt", "dst", "dest", "destination", "sink"]),
    (&["from"], &["to"]),
    (&["origin"], &["destination", "dest"]),
    (&["sender"], &["receiver", "recipient"]),
    (&["parent"], &["child"]),
    (&["tail"], &["head"]),
    (&["start"], &["end"]),
    (&["u"], &["v"]),
];

/// Words that may stand around those names, as in `FromNodeId`.
const FILLERS: [&str; 5] = ["node", "vertex", "id", "name", "label"];

/// Words that head a column of vertices more often than they name one.
const HEADINGS: &str = "who whom ego alter person people user member friend follower partner \
    spouse husband wife man woman boy girl student teacher pupil mentor mentee worker employee \
    manager boss job task author actor player team winner loser home away buyer seller giver \
    caller city town country station airport gene protein word item site page left right first \
    second neighbour neighbor node vertex vertices edge id name label column from to source target";

/// Whether a cell has a word from `HEADINGS`, perhaps plural, as `Friends` and `home_team` do.
pub fn is_heading(cell: &str) -> bool {
    let is_listed = |word: &str| HEADINGS.split(' ').any(|heading| heading == word);
    let lower = cell.to_lowercase();
    lower
        .split(|c: char| !c.is_alphabetic())
        .any(|word| is_listed(word.trim_end_matches('s')) || is_listed(word))
}

/// The columns of the source and the target, if the header's cells name them.
pub fn named_in<'a>(cells: impl Iterator<Item = &'a str>, below: &[Row]) -> Option<(usize, usize)> {
    let names: Vec<_> = cells.map(alphanumeric_key).collect();
    // `Name,Friend 1,Friend 2` heads an adjacency list if the first column's names recur as
    // friends.
    let are_neighbours =
        |&(one, other): &(usize, usize)| one.min(other) > 0 && share_words(below, 0, one);
    named_ends(&names).or_else(|| paired_ends(&names).filter(|pair| !are_neighbours(pair)))
}

/// The column that says of each edge whether it is directed, as Gephi's `Type` does.
pub fn direction_in(header: &Row) -> Option<usize> {
    ["directed", "type"]
        .iter()
        .find_map(|name| header.cells.iter().position(|cell| alphanumeric_key(cell) == *name))
}

pub fn alphanumeric_key(cell: &str) -> String {
    cell.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}

fn named_ends(names: &[String]) -> Option<(usize, usize)> {
    let bare = |name: &String| FILLERS.iter().fold(name.clone(), |name, f| name.replace(f, ""));
    let names: Vec<_> = names.iter().map(bare).collect();
    let column = |choices: &[&str]| names.iter().position(|name| choices.contains(&&**name));
    END_NAMES.iter().find_map(|(source, target)| column(source).zip(column(target)))
}

/// Finds two adjacent headings such as `node1,node2` or `Person A,Person B`, with no third.
fn paired_ends(names: &[String]) -> Option<(usize, usize)> {
    names.windows(2).enumerate().find_map(|(left, pair)| {
        ["123", "abc", "213", "bac"].into_iter().find_map(|series| {
            let stem = pair[0].strip_suffix(&series[..1]).filter(|stem| stem.len() > 1)?;
            let is_pair = pair[1] == stem.to_owned() + &series[1..2]
                && !names.contains(&(stem.to_owned() + &series[2..]));
            is_pair.then_some(if pair[0] < pair[1] { (left, left + 1) } else { (left + 1, left) })
        })
    })
}

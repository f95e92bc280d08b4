//! The paper's C(n, l).

use super::{Family, ring, undirected};
use crate::error::{Error, Result};
use crate::graph::{Edge, Graph, identity};
use crate::keys::{Control, Key, Kind, Value, Values};
use crate::random::Random;

pub const FAMILY: Family = Family {
    name: "cycle",
    label: "Cycle with matches",
    sentence: "A ring of vertices, with extra edges across it called matches. No two matches \
               share a vertex.",
    keys: &[L, MATCHES],
    check,
    build,
    random: |values| values.count(&L) > 0,
    ring: true,
    title: Some(|_, values| match values.pairs(&MATCHES).map_or(values.count(&L), <[_]>::len) {
        0 => "Cycle".into(),
        1 => "Cycle with 1 match".into(),
        l => format!("Cycle with {l} matches"),
    }),
    ..Family::PLAIN
};

const L: Key = Key {
    name: "l",
    meaning: "the number of random matches",
    kind: Kind::Count { default: 2, max: max_matches, why: "no more matches fit on this cycle" },
    control: Some(Control { id: "l", label: "*l* matches" }),
};

const MATCHES: Key = Key {
    name: "matches",
    meaning: "a list of matches to use instead of random ones, such as 5-40,17-58",
    kind: Kind::Pairs { spell_out: Some(L.name) },
    control: None,
};

/// The most matches the cycle on `n` vertices can take.
pub fn max_matches(n: usize) -> usize {
    if n <= 3 { 0 } else { n / 2 }
}

fn build(n: usize, values: &Values, random: &mut Random) -> Result<Graph> {
    let matches = match values.pairs(&MATCHES) {
        Some(given) => given.to_vec(),
        None => random_matches(n, values.count(&L), random),
    };
    undirected(n, ring(n, 1).chain(matches))
}

/// The first `l` matches of a full random set, so that raising `l` keeps the earlier matches.
fn random_matches(n: usize, l: usize, random: &mut Random) -> Vec<Edge> {
    let mut vertices = identity(n);
    let (low, high) = vertices.split_at_mut(n / 2);
    random.permute(low);
    // At least half of all pairings avoid the cycle's own edges: 256 tries fail once in 2²⁵⁶.
    for _ in 0..256 {
        random.permute(high);
        if low.iter().zip(&*high).all(|(i, j)| j - i != 1 && (j - i) as usize != n - 1) {
            break;
        }
    }
    low.iter().copied().zip(high.iter().copied()).take(l).collect()
}

/// Checks the matches that the user listed, and puts the lower end of each first.
fn check(n: usize, values: &mut Values) -> Result<()> {
    let Some((_, Value::Pairs(matches))) = values.0.last_mut() else { return Ok(()) };
    let mut used = vec![false; n];
    for edge in matches {
        *edge = (edge.0.min(edge.1), edge.0.max(edge.1));
        let (low, high) = (edge.0 as usize + 1, edge.1 as usize + 1);
        let fault = if low > n / 2 || high <= n / 2 {
            format!(
                "must join a vertex from 1 to {} with a vertex from {} to {n}",
                n / 2,
                n / 2 + 1
            )
        } else if high - low == 1 || high - low == n - 1 {
            "is already an edge of the cycle".into()
        } else if used[low - 1] || used[high - 1] {
            "shares a vertex with an earlier match".into()
        } else {
            (used[low - 1], used[high - 1]) = (true, true);
            continue;
        };
        return Err(Error::invalid("matches", format!("{low}-{high} {fault}")));
    }
    Ok(())
}

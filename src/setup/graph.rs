//! The keys that describe the graph.

use super::fields::{Fields, items, join, name_of, quote, vertex};
use crate::error::{Error, Result};
use crate::graph::{Edge, Family, MAX_EDGES, MAX_NAME, MAX_VERTICES, Matches, max_matches};

const DEFAULT_N: usize = 24;
const DEFAULT_L: usize = 2;
const DEFAULT_EDGE_CHANCE: f64 = 0.2;
const DEFAULT_REWIRING: f64 = 0.1;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Cycle,
    Figure1,
    Complete,
    Random,
    Path,
    Star,
    Grid,
    SmallWorld,
    OneWayRing,
    Custom,
}

const KINDS: [(&str, Kind); 10] = [
    ("cycle", Kind::Cycle),
    ("figure1", Kind::Figure1),
    ("complete", Kind::Complete),
    ("random", Kind::Random),
    ("path", Kind::Path),
    ("star", Kind::Star),
    ("grid", Kind::Grid),
    ("small-world", Kind::SmallWorld),
    ("one-way-ring", Kind::OneWayRing),
    ("custom", Kind::Custom),
];

/// The keys that only some graphs have.
const OWN_KEYS: [(&str, &[Kind]); 6] = [
    ("l", &[Kind::Cycle]),
    ("matches", &[Kind::Cycle]),
    ("p", &[Kind::Random, Kind::SmallWorld]),
    ("edges", &[Kind::Custom]),
    ("directed", &[Kind::Custom]),
    ("names", &[Kind::Custom]),
];

/// The family and its number of vertices.
pub fn read(fields: &Fields) -> Result<(Family, usize)> {
    let kind = fields.choice("graph", &KINDS)?.unwrap_or(Kind::Cycle);
    for (key, owners) in OWN_KEYS {
        // Every graph can be said to have no matches.
        let given = fields.get(key).is_some_and(|value| (key, value) != ("l", "0"));
        if given && !owners.contains(&kind) {
            let owners: Vec<_> = owners.iter().map(|owner| name_of(&KINDS, owner)).collect();
            let cause = format!(
                "belongs to graph={}, not to graph={}",
                owners.join(" or "),
                name_of(&KINDS, &kind)
            );
            return Err(Error::invalid(key, cause));
        }
    }
    let n = match kind {
        Kind::Figure1 => {
            fields.count("n", 6..=6, "the paper's first figure has six vertices")?.unwrap_or(6)
        }
        Kind::SmallWorld => fields
            .count("n", 5..=MAX_VERTICES, "each vertex starts with four neighbours")?
            .unwrap_or(DEFAULT_N),
        Kind::Custom => fields
            .count("n", 2..=MAX_VERTICES, "")?
            .ok_or_else(|| Error::invalid("n", "must be given with graph=custom"))?,
        _ => fields.count("n", 3..=MAX_VERTICES, "")?.unwrap_or(DEFAULT_N),
    };
    let family = match kind {
        Kind::Cycle => Family::Cycle(read_matches(fields, n)?),
        Kind::Figure1 => Family::Figure1,
        Kind::Complete => Family::Complete,
        Kind::Random => Family::Random { p: read_edge_chance(fields, n)? },
        Kind::Path => Family::Path,
        Kind::Star => Family::Star,
        Kind::Grid => Family::Grid,
        Kind::SmallWorld => Family::SmallWorld { p: read_p(fields)?.unwrap_or(DEFAULT_REWIRING) },
        Kind::OneWayRing => Family::OneWayRing,
        Kind::Custom => read_custom(fields, n)?,
    };
    Ok((family, n))
}

/// The graph's keys, with k in its usual place after n.
pub fn write(family: &Family, n: usize, k: usize) -> Vec<(&'static str, String)> {
    let (kind, own) = match family {
        Family::Cycle(Matches::Random(l)) => (Kind::Cycle, vec![("l", l.to_string())]),
        Family::Cycle(Matches::Given(matches)) => {
            (Kind::Cycle, vec![("matches", write_edges(matches))])
        }
        Family::Figure1 => (Kind::Figure1, vec![]),
        Family::Complete => (Kind::Complete, vec![]),
        Family::Random { p } => (Kind::Random, vec![("p", p.to_string())]),
        Family::Path => (Kind::Path, vec![]),
        Family::Star => (Kind::Star, vec![]),
        Family::Grid => (Kind::Grid, vec![]),
        Family::SmallWorld { p } => (Kind::SmallWorld, vec![("p", p.to_string())]),
        Family::OneWayRing => (Kind::OneWayRing, vec![]),
        Family::Custom { edges, directed, names } => {
            let mut own = vec![("edges", write_edges(edges))];
            own.extend(directed.then(|| ("directed", "true".into())));
            own.extend((!names.is_empty()).then(|| ("names", write_names(names))));
            (Kind::Custom, own)
        }
    };
    let graph = (kind != Kind::Cycle).then(|| ("graph", name_of(&KINDS, &kind).into()));
    graph.into_iter().chain([("n", n.to_string()), ("k", k.to_string())]).chain(own).collect()
}

fn read_p(fields: &Fields) -> Result<Option<f64>> {
    let parse = |text: &str| {
        let p = text.trim().parse().ok().filter(|p| (0.0..=1.0).contains(p));
        p.ok_or_else(|| {
            Error::invalid("p", format!("must be a number from 0 to 1, not {}", quote(text)))
        })
    };
    fields.get("p").map(parse).transpose()
}

fn read_edge_chance(fields: &Fields, n: usize) -> Result<f64> {
    let most = MAX_EDGES as f64 / (n * (n - 1) / 2) as f64;
    match read_p(fields)? {
        None => Ok(if most < DEFAULT_EDGE_CHANCE { 0.05 } else { DEFAULT_EDGE_CHANCE }),
        Some(0.0) => {
            Err(Error::invalid("p", "must be above 0: a graph without edges is not connected"))
        }
        Some(p) if p > most => Err(Error::invalid(
            "p",
            format!("{p} would give over {MAX_EDGES} edges on {n} vertices"),
        )),
        Some(p) => Ok(p),
    }
}

fn read_matches(fields: &Fields, n: usize) -> Result<Matches> {
    let l = fields.count("l", 0..=max_matches(n), "matches share no vertex and repeat no edge")?;
    let Some(text) = fields.get("matches") else {
        return Ok(Matches::Random(l.unwrap_or(DEFAULT_L.min(max_matches(n)))));
    };
    let mut matches = read_edges("matches", text, n)?;
    let mut used = vec![false; n];
    for edge in &mut matches {
        *edge = (edge.0.min(edge.1), edge.0.max(edge.1));
        let (low, high) = (edge.0 as usize + 1, edge.1 as usize + 1);
        let fault = if low > n / 2 || high <= n / 2 {
            format!("must join one of 1 to {} with one of {} to {n}", n / 2, n / 2 + 1)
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
    match l {
        Some(l) if l != matches.len() => {
            Err(Error::invalid("matches", format!("lists {} matches, but l is {l}", matches.len())))
        }
        _ => Ok(Matches::Given(matches)),
    }
}

fn read_custom(fields: &Fields, n: usize) -> Result<Family> {
    let missing =
        "must be given with graph=custom; a graph too large for a link travels in its saved file";
    let edges = read_edges(
        "edges",
        fields.get("edges").ok_or_else(|| Error::invalid("edges", missing))?,
        n,
    )?;
    let directed = fields.choice("directed", &[("true", true), ("false", false)])?.unwrap_or(false);
    let names =
        fields.get("names").map(|text| read_names(text, n)).transpose()?.unwrap_or_default();
    Ok(Family::Custom { edges, directed, names })
}

fn read_edges(key: &str, text: &str, n: usize) -> Result<Vec<Edge>> {
    if items(text).nth(2 * MAX_EDGES).is_some() {
        return Err(Error::invalid(key, format!("lists more than {} pairs", 2 * MAX_EDGES)));
    }
    let edge = |item: &str| match item.split_once('-') {
        Some((from, to)) => Ok((vertex(key, from, n)?, vertex(key, to, n)?)),
        None => Err(Error::invalid(key, format!("{} is not a pair such as 5-40", quote(item)))),
    };
    items(text).map(edge).collect()
}

fn write_edges(edges: &[Edge]) -> String {
    join(edges, |(from, to)| format!("{}-{}", from + 1, to + 1))
}

/// Names are separated by commas; a backslash takes the next character as it is.
fn read_names(text: &str, n: usize) -> Result<Vec<String>> {
    let (mut names, mut name) = (Vec::new(), String::new());
    let mut characters = text.chars();
    while let Some(character) = characters.next().filter(|_| names.len() <= n) {
        match character {
            ',' => names.push(std::mem::take(&mut name)),
            '\\' => name.push(characters.next().unwrap_or('\\')),
            other => name.push(other),
        }
    }
    names.push(name);
    if names.len() != n {
        return Err(Error::invalid(
            "names",
            format!("must list one name for each of the {n} vertices"),
        ));
    }
    match names.iter().find(|name| name.chars().count() > MAX_NAME) {
        Some(name) => Err(Error::invalid(
            "names",
            format!("{} is longer than {MAX_NAME} characters", quote(name)),
        )),
        None => Ok(names),
    }
}

fn write_names(names: &[String]) -> String {
    join(names, |name| escape_name(name))
}

pub fn escape_name(name: &str) -> String {
    name.replace('\\', "\\\\").replace(',', "\\,")
}

/// The keys of a graph read from a file. Names that only repeat the numbers are left out.
#[cfg(feature = "readers")]
pub fn keys_of(reading: &crate::read::Reading) -> Vec<(&'static str, String)> {
    let mut keys = vec![
        ("graph", "custom".into()),
        ("n", reading.names.len().to_string()),
        ("edges", write_edges(&reading.edges)),
        ("directed", reading.directed.to_string()),
    ];
    if reading.names.iter().zip(1usize..).any(|(name, number)| *name != number.to_string()) {
        keys.push(("names", write_names(&reading.names)));
    }
    keys
}

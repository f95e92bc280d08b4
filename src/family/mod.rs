//! The graphs that have a name. Each family is one file, listed in the table below.

mod complete;
mod custom;
mod cycle;
mod figure1;
mod grid;
mod hypercube;
mod one_way_ring;
mod path;
mod random;
mod small_world;
mod star;
mod torus;

#[cfg(feature = "readers")]
pub use custom::keys_of;
pub use cycle::max_matches;
pub use grid::grid_rows;

use crate::error::{Error, Result};
use crate::graph::{Edge, Graph, MAX_VERTICES, Vertex};
use crate::keys::{Chosen, Entry, Fields, Key, Values};
use crate::random::Random;
use serde::Serialize;
use std::ops::RangeInclusive;

impl Entry for Family {
    const KEY: &str = "graph";
    const ALL: &[&Self] = &[
        &cycle::FAMILY,
        &figure1::FAMILY,
        &complete::FAMILY,
        &random::FAMILY,
        &path::FAMILY,
        &star::FAMILY,
        &grid::FAMILY,
        &small_world::FAMILY,
        &one_way_ring::FAMILY,
        &torus::FAMILY,
        &hypercube::FAMILY,
        &custom::FAMILY,
    ];

    fn name(&self) -> &'static str {
        self.name
    }

    fn keys(&self) -> &'static [Key] {
        self.keys
    }
}

/// A named kind of graph. `check`, `build` and `title` receive n and the values of the family's
/// keys.
pub struct Family {
    pub name: &'static str,
    pub label: &'static str,
    pub sentence: &'static str,
    pub sizes: Sizes,
    pub keys: &'static [Key],
    /// Checks any conditions that the ranges of the keys do not express.
    pub check: fn(usize, &mut Values) -> Result<()>,
    pub build: fn(usize, &Values, &mut Random) -> Result<Graph>,
    /// Whether the graph depends on the seed.
    pub random: fn(&Values) -> bool,
    pub directed: fn(&Values) -> bool,
    /// Whether the graph contains the ring 1, 2, …, n. A graph with n edges is then just that ring.
    pub ring: bool,
    /// Whether the graph is vertex-transitive, so that no dynamics can favour any vertex.
    pub transitive: bool,
    pub layout: fn(&Graph) -> Layout,
    /// A heading for one graph, where the label does not say enough.
    pub title: Option<fn(usize, &Values) -> String>,
    /// Where the page puts the particles when the family is chosen.
    pub start: Option<&'static str>,
}

impl Family {
    /// The defaults for a family: no keys, and one undirected graph for every n.
    const PLAIN: Self = Self {
        name: "",
        label: "",
        sentence: "",
        sizes: Sizes::ANY,
        keys: &[],
        check: |_, _| Ok(()),
        build: |n, _, _| undirected(n, []),
        random: |_| false,
        directed: |_| false,
        ring: false,
        transitive: false,
        layout: |_| Layout::Circle,
        title: None,
        start: None,
    };

    /// The family that `fields` asks for, and its number of vertices.
    pub fn read(fields: &Fields) -> Result<(Chosen<Self>, usize)> {
        let entry = Self::named_in(fields)?;
        if let Some((key, owners)) = entry.stray_key(fields) {
            let cause = format!("belongs to graph={owners}, not to graph={}", entry.name);
            return Err(Error::invalid(key.name, cause));
        }
        let n = entry.read_size(fields)?;
        let mut values = Values::read(entry.keys, fields, n)?;
        (entry.check)(n, &mut values)?;
        Ok((Chosen { entry, values }, n))
    }

    fn read_size(&self, fields: &Fields) -> Result<usize> {
        let Sizes { range, has, default, why } = &self.sizes;
        let cause = match fields.count("n", range.clone(), why)?.or(*default) {
            Some(n) if has(n) => return Ok(n),
            Some(n) => {
                let below = self.sizes.all().rfind(|&size| size < n).unwrap_or(n);
                let above = self.sizes.all().find(|&size| size > n).unwrap_or(n);
                format!(
                    "cannot be {n} ({why}); the nearest possible values are {below} and {above}"
                )
            }
            None => format!("must be given with graph={}", self.name),
        };
        Err(Error::invalid("n", cause))
    }
}

/// The numbers of vertices that a family has.
pub struct Sizes {
    pub range: RangeInclusive<usize>,
    /// Whether the family has a graph of this size, for a size within `range`.
    pub has: fn(usize) -> bool,
    /// `None` where n must be given.
    pub default: Option<usize>,
    /// Why other sizes are refused, for the error message. May be empty.
    pub why: &'static str,
}

impl Sizes {
    const ANY: Self = Self { range: 3..=MAX_VERTICES, has: |_| true, default: Some(24), why: "" };

    pub fn all(&self) -> impl DoubleEndedIterator<Item = usize> {
        self.range.clone().filter(|&n| (self.has)(n))
    }
}

/// The ways in which the page can place vertices.
#[derive(Clone, Copy, Serialize, strum::VariantNames)]
#[serde(rename_all = "lowercase")]
#[strum(serialize_all = "lowercase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(rename = "LayoutName"))]
pub enum Layout {
    Circle,
    Arc,
    Star,
    Grid,
    Figure1,
    Force,
    Torus,
    Cube,
}

impl Layout {
    /// The layout for a graph with no natural shape. A force-directed layout is unreadable from
    /// about 8 edges a vertex, so a denser graph is put on a circle.
    fn shapeless(graph: &Graph) -> Self {
        let is_sparse = !graph.is_complete() && graph.edge_count() < 8 * graph.n();
        if is_sparse { Self::Force } else { Self::Circle }
    }
}

fn undirected(n: usize, edges: impl IntoIterator<Item = Edge>) -> Result<Graph> {
    Ok(Graph::new(n, edges, false))
}

/// An edge from each vertex i to i + `reach`, modulo n.
fn ring(n: usize, reach: usize) -> impl Iterator<Item = Edge> {
    (0..n).map(move |vertex| (vertex as Vertex, ((vertex + reach) % n) as Vertex))
}

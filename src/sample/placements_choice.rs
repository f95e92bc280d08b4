//! Which sampler of placements a graph gets. Work is counted and never timed, so every machine
//! agrees.

use super::clusters::{Member, by_cluster};
use super::diagram::{Diagram, Law};
use super::{Preference, order};
use crate::graph::{Graph, Vertex, identity};
use crate::random::{Purpose, Random};

/// Draws are exact if a bound shows that no cluster can need more arcs than this.
const MAX_ARCS: usize = 8_000_000;
/// Without that bound, draws are exact if redrawing succeeds at least this often from any
/// configuration.
const MIN_SUCCESS: f64 = 1e-5;
/// If neither guarantee holds, a cluster that needs more arcs than this gets the worm chain.
const QUICK_ARCS: usize = 20_000;
/// If draws must be exact, a cluster may have this many arcs. A larger cluster is only redrawn.
const EXACT_ARCS: usize = 1_000_000;
/// Exact draws count as quick if no cluster in the pilot needs more arcs than this.
const PILOT_ARCS: usize = 100_000;
/// How many configurations the pilot tries, and how many kinds of board `every_board_fits` may try.
const PILOT_BOARDS: usize = 16;
const PROOF_BOARDS: usize = 512;

pub enum Strategy {
    AlgorithmS,
    /// Redraw the whole board until no two rooks collide.
    Redraw,
    /// Place each cluster separately. `rank` gives each vertex's place in the row order of the
    /// diagrams.
    Clusters {
        rank: Vec<u16>,
        max_arcs: usize,
        exact: bool,
    },
}

impl Strategy {
    pub fn choose(graph: &Graph, ordinary_count: usize, preference: Preference) -> Self {
        if ordinary_count <= 1 {
            return Self::Redraw;
        }
        let row_sums = || graph.vertices().map(|vertex| graph.row(vertex).len() as f64);
        let (min, max) = (row_sums().fold(f64::MAX, f64::min), row_sums().fold(0.0, f64::max));
        let min_success: f64 =
            (0..ordinary_count).map(|earlier| (1.0 - earlier as f64 / min).max(0.0)).product();

        let rows = order::greedy(graph).map_or_else(|| identity(graph.n()), |found| found.rows);
        let (_, open) = order::measure(graph, &rows);
        let widest: f64 =
            (0..ordinary_count.min(open + 1)).map(|taken| order::binomial(open, taken)).sum();
        // The diagram also limits its open columns and the arcs of any one layer.
        let is_bounded = open as f64 + max <= 64.0
            && widest * max * ordinary_count.max(5) as f64 <= MAX_ARCS as f64;
        let mut rank = vec![0; graph.n()];
        (0..).zip(&rows).for_each(|(place, &row)| rank[row as usize] = place);
        let (max_arcs, exact) = match preference {
            Preference::Chain => (QUICK_ARCS, false),
            _ if is_bounded => (MAX_ARCS, true),
            _ if min_success >= MIN_SUCCESS => return Self::Redraw,
            Preference::Default => (QUICK_ARCS, every_board_fits(graph, &rows, ordinary_count)),
            Preference::Quick if !pilot_fits(graph, &rank, ordinary_count) => (QUICK_ARCS, false),
            Preference::Quick | Preference::Exact => (EXACT_ARCS, true),
        };
        Self::Clusters { rank, max_arcs, exact }
    }
}

fn arcs_of(
    graph: &Graph,
    vertices: impl Iterator<Item = Vertex>,
    max_arcs: usize,
) -> Option<usize> {
    let board: Vec<&[Vertex]> = vertices.map(|vertex| graph.row(vertex)).collect();
    Diagram::build(&board, graph.n(), Law::Uniform, max_arcs).map(|diagram| diagram.arc_count())
}

/// Whether the clusters have small diagrams, both for a block of particles and for some random
/// configurations.
fn pilot_fits(graph: &Graph, rank: &[u16], ordinary_count: usize) -> bool {
    let mut vertices = identity(graph.n());
    let mut random = Random::new(0, Purpose::Pilot, 0);
    (0..PILOT_BOARDS).all(|_| {
        let members = by_cluster(graph, &vertices[..ordinary_count], 0, rank);
        let all_fit = members.chunk_by(Member::shares_cluster).all(|cluster| {
            let cluster = cluster.iter().map(|member| vertices[member.particle()]);
            arcs_of(graph, cluster, EXACT_ARCS).is_some_and(|arcs| arcs <= PILOT_ARCS)
        });
        random.permute_front(&mut vertices, ordinary_count);
        all_fit
    })
}

/// Proves, where it can, that the worm chain is never needed. Vertices that follow one another in
/// `rows` and have the same neighbours, as a star's leaves do, give the same diagram whichever of
/// them are occupied. That may leave few enough kinds of board to try them all.
fn every_board_fits(graph: &Graph, rows: &[Vertex], ordinary_count: usize) -> bool {
    let neighbours = |vertex| graph.row(vertex).iter().filter(move |&&other| other != vertex);
    let are_twins =
        |&a: &Vertex, &b: &Vertex| !graph.is_directed() && neighbours(a).eq(neighbours(b));
    let mut boards = vec![Vec::new()];
    let mut rows_left = rows.len();
    for twins in rows.chunk_by(are_twins) {
        rows_left -= twins.len();
        let mut longer = Vec::new();
        for board in &boards {
            let to_place = ordinary_count - board.len();
            let counts = to_place.saturating_sub(rows_left)..=to_place.min(twins.len());
            longer.extend(counts.map(|count| [board, &twins[..count]].concat()));
            if longer.len() > PROOF_BOARDS {
                return false;
            }
        }
        boards = longer;
    }
    // A full board has fewer arcs than its pieces would have, as it must fill every column.
    (ordinary_count < graph.n() || graph.is_connected())
        && boards.into_iter().all(|board| arcs_of(graph, board.into_iter(), QUICK_ARCS).is_some())
}

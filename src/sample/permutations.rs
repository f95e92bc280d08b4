//! Drawing σ, for the dynamics that move every vertex at once.

use super::algorithm_s::{Order, Pass, Restarts};
use super::diagram::{Diagram, Law};
use super::walker::{WALKS, Walker};
use super::worm::{self, Chain};
use super::{Attempt, Method, order};
use crate::graph::{Edge, Graph, Vertex, identity};
use crate::random::Random;
use num_bigint::BigUint;

/// The largest diagram. With its tables and the room to build it, it stays within 256 MB.
const MAX_ARCS: usize = 10_000_000;
/// A diagram whose bound on nodes is above this gets only a short try, for the bound can be loose.
const UNPROMISING: f64 = 3e8;
const SHORT_TRY_ARCS: usize = 400_000;
/// Worm moves in one attempt: well under a millisecond.
const WORM_SLICE: u64 = 1 << 15;
/// The worm chain runs this many times longer before its first draw, to forget the identity.
const BURN_IN: usize = 4;

/// An immutable sampler of σ. What changes from draw to draw is in a [`Draw`].
pub enum Permutations {
    /// On the complete graph both the uniform law and Algorithm S are a shuffle.
    Shuffle,
    Diagram(Walker),
    Restarts(Restarts),
    /// A worm that left the cyclic part could take an age to find its way back.
    Worm {
        cyclic_part: Graph,
        worms_per_draw: usize,
    },
    Swap(Vec<Edge>),
}

/// The latest σ, and the unfinished work on the next.
#[derive(Clone)]
pub struct Draw {
    pub sigma: Vec<Vertex>,
    progress: Progress,
}

#[derive(Clone)]
enum Progress {
    None,
    Diagram { drawn: [Vec<Vertex>; WALKS], used: usize },
    Restarts { pass: Pass, partial: Vec<Vertex> },
    Worm { chain: Chain, worms_left: usize },
    Swap { last: Edge },
}

impl Permutations {
    pub fn uniform(graph: &Graph) -> Self {
        Self::exactly_uniform(graph).unwrap_or_else(|| Self::worm(graph))
    }

    pub fn exactly_uniform(graph: &Graph) -> Option<Self> {
        if graph.is_complete() {
            return Some(Self::Shuffle);
        }
        let graph = graph.cyclic_part();
        let found = order::search(&graph)?;
        Self::diagram(&graph, found.rows, found.size, Law::Uniform)
    }

    pub fn worm(graph: &Graph) -> Self {
        let cyclic_part = graph.cyclic_part().into_owned();
        Self::Worm { worms_per_draw: worm::worms_per_draw(&cyclic_part), cyclic_part }
    }

    pub fn sis(graph: &Graph, order: Order) -> Self {
        if graph.is_complete() {
            return Self::Shuffle;
        }
        let rows = order.rows(graph);
        let (size, _) = order::measure(graph, &rows);
        Self::diagram(graph, rows, size, Law::AlgorithmS)
            .unwrap_or_else(|| Self::restarts(graph, order))
    }

    pub fn restarts(graph: &Graph, order: Order) -> Self {
        Self::Restarts(Restarts::new(graph, &order.rows(graph)))
    }

    pub fn swap(graph: &Graph) -> Self {
        Self::Swap(graph.edges().collect())
    }

    fn diagram(graph: &Graph, rows: Vec<Vertex>, size: f64, law: Law) -> Option<Self> {
        let board: Vec<&[Vertex]> = rows.iter().map(|&row| graph.row(row)).collect();
        let max_arcs = if size < UNPROMISING { MAX_ARCS } else { SHORT_TRY_ARCS };
        let diagram = Diagram::build(&board, graph.n(), law, max_arcs)?;
        Some(Self::Diagram(Walker::new(diagram, rows)))
    }

    pub fn method(&self) -> Method {
        match self {
            Self::Shuffle => Method::Shuffle,
            Self::Diagram(_) => Method::Diagram,
            Self::Restarts(_) => Method::Restarts,
            Self::Worm { .. } => Method::Worm,
            Self::Swap(_) => Method::Swap,
        }
    }

    /// The law that it was made for, unless it serves both or neither.
    pub fn law(&self) -> Option<Law> {
        match self {
            Self::Diagram(walker) => Some(walker.diagram().law()),
            Self::Restarts(_) => Some(Law::AlgorithmS),
            Self::Worm { .. } => Some(Law::Uniform),
            Self::Shuffle | Self::Swap(_) => None,
        }
    }

    /// The state before the first draw, with σ the identity.
    pub fn begin(&self, n: usize) -> Draw {
        let progress = match self {
            Self::Shuffle => Progress::None,
            Self::Diagram(_) => {
                Progress::Diagram { drawn: std::array::from_fn(|_| identity(n)), used: WALKS }
            }
            Self::Restarts(_) => Progress::Restarts { pass: Pass::new(n), partial: identity(n) },
            Self::Worm { worms_per_draw, .. } => Progress::Worm {
                chain: Chain::new(identity(n), n),
                worms_left: BURN_IN * worms_per_draw,
            },
            Self::Swap(_) => Progress::Swap { last: (0, 0) },
        };
        Draw { sigma: identity(n), progress }
    }

    /// Does a bounded amount of work towards the next σ. `draw.sigma` changes only when it is done.
    #[inline]
    pub fn attempt(&self, graph: &Graph, draw: &mut Draw, random: &mut Random) -> Attempt {
        let Draw { sigma, progress } = draw;
        match (self, progress) {
            (Self::Diagram(walker), Progress::Diagram { drawn, used }) => {
                if *used == WALKS {
                    walker.draw(random, drawn);
                    *used = 0;
                }
                std::mem::swap(sigma, &mut drawn[*used]);
                *used += 1;
            }
            (Self::Shuffle, _) => random.shuffle(sigma),
            (Self::Restarts(restarts), Progress::Restarts { pass, partial }) => {
                if let Err(work) = restarts.attempt(graph, pass, random, partial) {
                    return Attempt::DeadEnd { work };
                }
                std::mem::swap(sigma, partial);
            }
            (Self::Worm { cyclic_part, worms_per_draw }, Progress::Worm { chain, worms_left }) => {
                let mut moves = 0;
                while *worms_left > 0 {
                    if moves > WORM_SLICE {
                        return Attempt::Unfinished;
                    }
                    moves += chain.crawl(cyclic_part, random);
                    *worms_left -= 1;
                }
                *worms_left = *worms_per_draw;
                sigma.copy_from_slice(chain.columns());
            }
            (Self::Swap(edges), Progress::Swap { last }) => {
                sigma.swap(last.0 as usize, last.1 as usize);
                *last = if edges.is_empty() { (0, 0) } else { random.pick(edges) };
                sigma.swap(last.0 as usize, last.1 as usize);
            }
            _ => unreachable!("a draw is continued by the sampler that began it"),
        }
        Attempt::Done
    }

    /// How many permutations are allowed, if this sampler knows.
    pub fn count(&self, n: usize) -> Option<BigUint> {
        match self {
            Self::Shuffle => Some((1..=n as u32).map(BigUint::from).product()),
            Self::Diagram(walker) => Some(walker.diagram().count_paths()),
            _ => None,
        }
    }

    /// Reports P(i, j) = Prob(σ(i) = j) as terms (i, j, p) to be added up. False where it is unknown.
    pub fn marginals(&self, graph: &Graph, mut add: impl FnMut(Vertex, Vertex, f64)) -> bool {
        match self {
            Self::Shuffle => {
                let share = 1.0 / graph.n() as f64;
                graph
                    .vertices()
                    .for_each(|from| graph.vertices().for_each(|to| add(from, to, share)));
            }
            Self::Diagram(walker) => {
                walker
                    .diagram()
                    .flows(|layer, column, chance| add(walker.rows()[layer], column, chance));
            }
            Self::Swap(edges) => {
                let share = 1.0 / edges.len().max(1) as f64;
                for &(from, to) in edges {
                    add(from, to, share);
                    add(to, from, share);
                }
                for vertex in graph.vertices() {
                    add(vertex, vertex, 1.0 - share * (graph.row(vertex).len() - 1) as f64);
                }
            }
            Self::Restarts(_) | Self::Worm { .. } => return false,
        }
        true
    }
}

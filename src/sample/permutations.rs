//! Drawing σ, for the dynamics that move every vertex at once.

use super::algorithm_s::{Order, Pass, Restarts};
use super::diagram::Law;
use super::walker::{WALKS, Walker};
use super::weighted_worm::{WeightedChain, WeightedWorm};
use super::worm::{self, Chain};
use super::{Attempt, Method};
use crate::graph::{Edge, Graph, Vertex, identity};
use crate::random::Random;
use num_bigint::BigUint;

/// Worm moves in one attempt: well under a millisecond.
pub const WORM_SLICE: u64 = 1 << 14;
/// A chain runs this many times longer before its first draw, to forget its start.
const BURN_IN: usize = 4;

/// An immutable sampler of σ. What changes from draw to draw is in a [`Draw`].
pub enum Permutations {
    /// On the complete graph, the uniform law and Algorithm S both give a uniform permutation.
    FisherYates,
    Diagram(Walker),
    Restarts(Restarts),
    /// Draws uniform permutations until one is allowed.
    Rejection,
    /// The worm chain. It keeps to the cyclic part, because a worm that left it could take very
    /// long to close.
    Worm {
        cyclic_part: Graph,
        worms_per_draw: usize,
    },
    WeightedWorm(WeightedWorm),
    Swap(Vec<Edge>),
}

/// The latest σ, and the unfinished work on the next.
#[derive(Clone)]
pub struct Draw {
    pub sigma: Vec<Vertex>,
    /// How many moves a chain has made in all.
    pub moves: u64,
    progress: Progress,
}

#[derive(Clone)]
enum Progress {
    None,
    Diagram { drawn: [Vec<Vertex>; WALKS], used: usize },
    Restarts { pass: Pass, partial: Vec<Vertex> },
    Rejection { partial: Vec<Vertex> },
    Worm { chain: Chain, worms_left: usize },
    WeightedWorm { chain: WeightedChain, worms_left: usize },
    Swap { last: Edge },
}

impl Permutations {
    pub fn worm(graph: &Graph) -> Self {
        let cyclic_part = graph.cyclic_part().into_owned();
        Self::Worm { worms_per_draw: worm::worms_per_draw(&cyclic_part), cyclic_part }
    }

    pub fn weighted_worm(graph: &Graph, order: Order) -> Self {
        Self::WeightedWorm(WeightedWorm::new(graph, order.rows(graph)))
    }

    pub fn restarts(graph: &Graph, order: Order) -> Self {
        Self::Restarts(Restarts::new(graph, &order.rows(graph)))
    }

    pub fn swap(graph: &Graph) -> Self {
        Self::Swap(graph.edges().collect())
    }

    pub fn method(&self) -> Method {
        match self {
            Self::FisherYates => Method::FisherYates,
            Self::Diagram(_) => Method::Diagram,
            Self::Restarts(_) => Method::Restarts,
            Self::Rejection => Method::Rejection,
            Self::Worm { .. } | Self::WeightedWorm(_) => Method::Worm,
            Self::Swap(_) => Method::Swap,
        }
    }

    /// The law that this sampler draws from. `None` if it serves both laws, or neither.
    pub fn law(&self) -> Option<Law> {
        match self {
            Self::Diagram(walker) => Some(walker.diagram().law()),
            Self::Restarts(_) | Self::WeightedWorm(_) => Some(Law::AlgorithmS),
            Self::Rejection | Self::Worm { .. } => Some(Law::Uniform),
            Self::FisherYates | Self::Swap(_) => None,
        }
    }

    /// The state before the first draw, with σ the identity.
    pub fn begin(&self, n: usize) -> Draw {
        self.begin_at(identity(n))
    }

    /// Like [`Self::begin`], but a chain starts from `start`, which must be an allowed permutation.
    pub fn begin_at(&self, start: Vec<Vertex>) -> Draw {
        let n = start.len();
        let progress = match self {
            Self::FisherYates => Progress::None,
            Self::Diagram(_) => {
                Progress::Diagram { drawn: std::array::from_fn(|_| identity(n)), used: WALKS }
            }
            Self::Restarts(_) => Progress::Restarts { pass: Pass::new(n), partial: identity(n) },
            Self::Rejection => Progress::Rejection { partial: identity(n) },
            Self::WeightedWorm(worm) => Progress::WeightedWorm {
                chain: WeightedChain::new(worm, start),
                worms_left: BURN_IN * worm.worms_per_draw,
            },
            Self::Worm { worms_per_draw, .. } => Progress::Worm {
                chain: Chain::placed(identity(n), start, n),
                worms_left: BURN_IN * worms_per_draw,
            },
            Self::Swap(_) => Progress::Swap { last: (0, 0) },
        };
        Draw { sigma: identity(n), moves: 0, progress }
    }

    /// Does a bounded amount of work towards the next σ. `draw.sigma` changes only on
    /// [`Attempt::Done`].
    #[inline]
    pub fn attempt(&self, graph: &Graph, draw: &mut Draw, random: &mut Random) -> Attempt {
        let Draw { sigma, moves, progress } = draw;
        match (self, progress) {
            (Self::Diagram(walker), Progress::Diagram { drawn, used }) => {
                if *used == WALKS {
                    walker.draw(random, drawn);
                    *used = 0;
                }
                std::mem::swap(sigma, &mut drawn[*used]);
                *used += 1;
            }
            (Self::FisherYates, _) => random.permute(sigma),
            (Self::Restarts(restarts), Progress::Restarts { pass, partial }) => {
                if let Err(work) = restarts.attempt(graph, pass, random, partial) {
                    return Attempt::DeadEnd { work };
                }
                std::mem::swap(sigma, partial);
            }
            (Self::Rejection, Progress::Rejection { partial }) => {
                if let Err(rows) = permute_if_allowed(graph, partial, random) {
                    // Looking up one square costs about as much as reading eight entries of A.
                    return Attempt::DeadEnd { work: 8 * rows };
                }
                sigma.copy_from_slice(partial);
            }
            (Self::Worm { cyclic_part, worms_per_draw }, Progress::Worm { chain, worms_left }) => {
                if !run_slice(worms_left, moves, || chain.run_worm(cyclic_part, random)) {
                    return Attempt::Unfinished;
                }
                *worms_left = *worms_per_draw;
                sigma.copy_from_slice(chain.columns());
            }
            (Self::WeightedWorm(worm), Progress::WeightedWorm { chain, worms_left }) => {
                if !run_slice(worms_left, moves, || chain.run_worm(worm, random)) {
                    return Attempt::Unfinished;
                }
                *worms_left = worm.worms_per_draw;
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
            Self::FisherYates => {
                Some((1..=n as u32).fold(1u8.into(), |product: BigUint, factor| product * factor))
            }
            Self::Diagram(walker) => Some(walker.diagram().count_paths()),
            _ => None,
        }
    }

    /// Reports P(i, j) = Prob(σ(i) = j) as terms (i, j, p) to be added up. False where it is unknown.
    pub fn marginals(&self, graph: &Graph, mut add: impl FnMut(Vertex, Vertex, f64)) -> bool {
        match self {
            Self::FisherYates => {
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
            _ => return false,
        }
        true
    }
}

/// Runs worms for about [`WORM_SLICE`] moves. Returns whether all of `worms_left` have now run.
fn run_slice(worms_left: &mut usize, moves: &mut u64, mut run_worm: impl FnMut() -> u64) -> bool {
    let end = *moves + WORM_SLICE;
    while *worms_left > 0 && *moves <= end {
        *moves += run_worm();
        *worms_left -= 1;
    }
    *worms_left == 0
}

/// Fisher–Yates, stopped at the first forbidden square. An `Err` is the number of rows that were
/// drawn.
pub fn permute_if_allowed(
    graph: &Graph,
    sigma: &mut [Vertex],
    random: &mut Random,
) -> Result<(), u64> {
    graph.vertices().try_for_each(|row| {
        random.permute_front(&mut sigma[row as usize..], 1);
        if graph.allows(row, sigma[row as usize]) { Ok(()) } else { Err(row as u64 + 1) }
    })
}

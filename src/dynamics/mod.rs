//! The rules of one step. Each dynamics is one file, listed in the table below.

mod frozen;
mod holes;
mod known;
mod parallel;
mod rooks;
mod rooks_sis;
mod sampler;
mod shuffle;
mod single;
mod sis;
mod swap;
mod tries;
mod uniform;

pub use known::{Known, RingSetup};

use crate::error::{Error, Result};
use crate::graph::{Graph, Vertex};
use crate::keys::{Chosen, Entry, Fields, Key, Values};
use crate::sample::{Order, Preference, Sampler};

impl Entry for Dynamics {
    const KEY: &str = "dynamics";
    const ALL: &[&Self] = &[
        &uniform::DYNAMICS,
        &sis::DYNAMICS,
        &rooks::DYNAMICS,
        &rooks_sis::DYNAMICS,
        &swap::DYNAMICS,
        &single::DYNAMICS,
        &parallel::DYNAMICS,
        &shuffle::DYNAMICS,
        &frozen::DYNAMICS,
    ];

    fn name(&self) -> &'static str {
        self.name
    }

    fn keys(&self) -> &'static [Key] {
        self.keys
    }
}

/// One rule for a step. Build it on [`Dynamics::without_claims`], and state only what is proved.
pub struct Dynamics {
    pub name: &'static str,
    pub label: &'static str,
    /// A description, in the page's notation, where `*x*` is italic.
    pub sentence: &'static str,
    /// Whether the page offers this dynamics on its first screen, and compares it in experiments.
    pub main: bool,
    pub keys: &'static [Key],
    /// Why this dynamics needs an undirected graph, if it does.
    pub why_undirected: Option<&'static str>,
    /// Whether only one particle has a turn in a step, so that time is counted in sweeps of k steps.
    pub in_sweeps: bool,
    /// Whether plots should leave room for χ² to fall as t⁻², as it does under a rotation.
    pub may_rotate: bool,
    /// The dynamics to offer when this one stalls, if it can stall.
    pub after_stall: Option<&'static str>,

    // The rule itself.
    pub moves: Moves,
    pub sampler: MakeSampler,
    pub why_illegal: WhyIllegal,

    // Claims, which the page and the command line report as exact results.
    pub density: Density,
    /// Whether the process is reversible on every undirected graph.
    pub reversible: bool,
    /// Whether a step depends only on which vertices are occupied, and not on the particles' numbers.
    pub ignores_numbers: bool,
    /// The stationary current on the one-way ring.
    pub one_way_current: fn(RingSetup) -> Known,
    /// If the density on a long one-way ring obeys ∂ρ/∂t + ∂J(ρ)/∂x = 0: the current J, given ρ and
    /// `hop`. It must be concave in ρ.
    pub one_way_flux: Option<fn(f64, f64) -> f64>,
    /// The mean squared displacement at a given time, on a long cycle with no matches.
    pub spread: fn(RingSetup, f64) -> Option<f64>,
}

pub type MakeSampler = fn(&Graph, Request) -> Result<Sampler>;

/// Says in a sentence why a proposed move cannot be a step. `None` if it can.
pub type WhyIllegal = fn(Proposal) -> Option<String>;

/// A step proposed by hand. Every rook is on an allowed square, and no two share a column.
#[derive(Clone, Copy)]
pub struct Proposal<'a> {
    pub graph: &'a Graph,
    /// The values of the dynamics' own keys.
    pub values: &'a Values,
    pub positions: &'a [Vertex],
    pub targets: &'a [Vertex],
}

/// What a step moves.
#[derive(Clone, Copy, PartialEq)]
pub enum Moves {
    /// Every vertex, by a permutation σ that is drawn independently of the particles.
    Vertices,
    /// Only the particles, by a placement on the rooks board. Some particles may be birds.
    Particles,
    /// Each particle separately, by a try that may be blocked. These are the traffic dynamics.
    Tries,
}

impl Moves {
    /// The heading under which the page offers such dynamics.
    pub fn idea(self) -> &'static str {
        match self {
            Self::Vertices => "A permutation moves all the vertices",
            Self::Particles => "The particles choose moves that do not collide",
            Self::Tries => "Each particle tries to move, and may be blocked",
        }
    }
}

/// Where the occupancy settles on a strongly connected graph.
#[derive(Clone, Copy, PartialEq)]
pub enum Density {
    /// The density is k/n at every vertex.
    Even,
    /// On an undirected graph, a configuration's weight is the number of placements on its board.
    ByPlacements,
    /// On an undirected graph, a configuration's weight is the product of its vertices' degrees.
    /// Each turn is then reversible by itself, so no edge carries a current.
    ByDegrees,
    /// No closed form is known.
    Unknown,
}

/// What a dynamics needs, besides the graph, to make its sampler.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// The values of the dynamics' own keys.
    pub values: &'a Values,
    pub preference: Preference,
    pub k: usize,
    pub birds: usize,
}

impl Dynamics {
    /// The base of every dynamics. A claim that is left out stays unknown, so it cannot be false.
    const fn without_claims(moves: Moves, sampler: MakeSampler, why_illegal: WhyIllegal) -> Self {
        Self {
            name: "",
            label: "",
            sentence: "",
            main: false,
            keys: &[],
            why_undirected: None,
            in_sweeps: false,
            may_rotate: false,
            after_stall: None,
            moves,
            sampler,
            why_illegal,
            density: Density::Unknown,
            reversible: false,
            ignores_numbers: false,
            one_way_current: |_| Known::NOTHING,
            one_way_flux: None,
            spread: |_, _| None,
        }
    }

    /// The dynamics that `fields` asks for, on a graph of `n` vertices.
    pub fn read(fields: &Fields, n: usize, directed: bool) -> Result<Chosen<Self>> {
        let entry = Self::named_in(fields)?;
        if let Some((key, owners)) = entry.stray_key(fields) {
            let cause = format!("is {}, so it needs dynamics={owners}", key.meaning);
            return Err(Error::invalid(key.name, cause));
        }
        if let Some(why) = entry.why_undirected.filter(|_| directed) {
            let cause = format!("{} needs an undirected graph: {why}", entry.name);
            return Err(Error::invalid(Self::KEY, cause));
        }
        Ok(Chosen { entry, values: Values::read(entry.keys, fields, n)? })
    }

    pub fn draws_sigma(&self) -> bool {
        self.moves == Moves::Vertices
    }

    pub fn has_birds(&self) -> bool {
        self.moves == Moves::Particles
    }
}

impl Chosen<Dynamics> {
    /// The row order to use when the page shows Algorithm S beside this dynamics.
    pub fn order(&self) -> Order {
        sis::order(&self.values)
    }

    pub fn hop(&self) -> f64 {
        self.values.chance(&tries::HOP)
    }

    pub fn preference(&self) -> Preference {
        sampler::preference(&self.values)
    }
}

//! What the traffic dynamics share: the chance `hop`, and the checks of a step proposed by hand.

use super::{Proposal, Request, RingSetup};
use crate::error::Result;
use crate::graph::{Graph, Vertex};
use crate::keys::{Control, Key, Kind};
use crate::sample::{Sampler, Tries, Update};

pub const HOP: Key = Key {
    name: "hop",
    meaning: "the chance that a particle tries to move when its turn comes",
    kind: Kind::Chance { default: |_| 0.75, why_not_zero: Some("nothing would ever move") },
    control: Some(Control { id: "hop", label: "*q* chance to hop" }),
};

pub fn sampler(graph: &Graph, request: Request, update: Update) -> Result<Sampler> {
    Ok(Sampler::Tries(Tries::new(graph, update, request.values.chance(&HOP))))
}

/// A lone particle is never blocked, so it moves one vertex with chance `hop`.
pub fn spread_when_alone(ring: RingSetup, t: f64) -> Option<f64> {
    (ring.k == 1.0).then_some(ring.hop * t)
}

impl Proposal<'_> {
    pub fn particles(self) -> std::ops::Range<usize> {
        0..self.positions.len()
    }

    pub fn moves(self, particle: usize) -> bool {
        self.positions[particle] != self.targets[particle]
    }

    /// The particle that stood, before the step, on the vertex to which `particle` moves.
    pub fn ahead_of(self, particle: usize) -> Option<usize> {
        let holder = self.positions.iter().position(|&vertex| vertex == self.targets[particle]);
        holder.filter(|&holder| holder != particle)
    }

    /// Whether `particle` must move on its turn. `may_block` says which vertices could be occupied
    /// then.
    pub fn must_move(self, particle: usize, may_block: impl Fn(&Vertex) -> bool) -> bool {
        let from = self.positions[particle];
        let exits = || self.graph.row(from).iter().filter(move |&&to| to != from);
        self.values.chance(&HOP) == 1.0 && exits().next().is_some() && !exits().any(may_block)
    }

    /// An objection to a particle that stays put although nothing could have blocked it.
    pub fn why_stay_is_illegal(self) -> Option<String> {
        let may_block = |to: &Vertex| self.positions.contains(to) || self.targets.contains(to);
        let idles =
            |&particle: &usize| !self.moves(particle) && self.must_move(particle, may_block);
        self.particles().find(idles).map(cannot_stay)
    }
}

pub fn cannot_stay(particle: usize) -> String {
    format!(
        "Rook {} cannot stay: the chance to hop is 1, and nothing blocks this rook.",
        particle + 1
    )
}

/// The objection to a blocked move. `when` is the clause that ends the sentence.
pub fn blocked(particle: usize, ahead: usize, when: &str) -> String {
    format!("Rook {} is blocked: rook {} is in that column {when}.", particle + 1, ahead + 1)
}

use super::{Density, Dynamics, Known, Moves, Proposal, Request, RingSetup, tries};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Sampler, Update};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "shuffle",
    label: "Random shuffle",
    sentence: "The particles try to move one after another, in a new random order at each step.",
    keys: &[tries::HOP],
    // Each turn is a reversible move with these weights, and the opposite order is as likely.
    density: Density::ByDegrees,
    reversible: true,
    one_way_current,
    ignores_numbers: true,
    spread: tries::spread_when_alone,
    ..Dynamics::without_claims(Moves::Tries, sampler, why_illegal)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    tries::sampler(graph, request, Update::Shuffle)
}

fn one_way_current(ring: RingSetup) -> Known {
    let density = ring.density();
    let excess = 2.0 * ring.density() - 1.0;
    let jammed = density * (1.0 - density) / excess * (excess / density).exp_m1();
    Known::for_large_n((ring.hop == 1.0).then_some(if excess > 0.0 { jammed } else { density }))
}

/// A queue can advance if its particles go from front to back, unless the queue is a closed loop.
fn why_illegal(proposal: Proposal) -> Option<String> {
    let ahead: Vec<_> = proposal.particles().map(|particle| proposal.ahead_of(particle)).collect();
    let blocked = |particle: usize| {
        let mut queue = std::iter::successors(ahead[particle], |&next| ahead[next]);
        let when = "and cannot leave first, because the rooks are waiting for each other in a \
                    circle";
        queue.nth(ahead.len()).and(ahead[particle]).map(|next| tries::blocked(particle, next, when))
    };
    proposal.particles().find_map(blocked).or_else(|| proposal.why_stay_is_illegal())
}

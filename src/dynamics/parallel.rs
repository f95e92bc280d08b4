use super::{Dynamics, Known, Moves, Proposal, Request, RingSetup, tries};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Sampler, Update};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "parallel",
    label: "Parallel",
    sentence: "All particles try to move at once. A particle can only enter a vertex that was \
               empty before the step.",
    keys: &[tries::HOP],
    one_way_current,
    one_way_flux: Some(large_n_current),
    ignores_numbers: true,
    spread: tries::spread_when_alone,
    ..Dynamics::without_claims(Moves::Tries, sampler, why_illegal)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    tries::sampler(graph, request, Update::Parallel)
}

fn one_way_current(ring @ RingSetup { n, k, hop, .. }: RingSetup) -> Known {
    let large_n = large_n_current(ring.density(), hop);
    Known { exact: Some(hop * mean_queues(k, n - k, hop) / n), large_n: Some(large_n) }
}

fn large_n_current(density: f64, hop: f64) -> f64 {
    (1.0 - (1.0 - 4.0 * hop * density * (1.0 - density)).max(0.0).sqrt()) / 2.0
}

/// The mean number of queues, which gives the current because only the head of a queue can move. A
/// configuration with c queues has weight (1 − hop)⁻ᶜ, and there are C(k, c) C(holes − 1, c − 1)
/// such configurations. The weights would overflow, so only their ratios are used.
fn mean_queues(k: f64, holes: f64, hop: f64) -> f64 {
    let mut mean = k.min(holes).min(1.0);
    let mut share = 1.0;
    for c in (2..=k.min(holes) as u32).map(f64::from) {
        let ratio = c * (c - 1.0) * (1.0 - hop) / ((k - c + 1.0) * (holes - c + 1.0));
        share /= share + ratio;
        mean += share * (c - mean);
    }
    mean
}

fn why_illegal(proposal: Proposal) -> Option<String> {
    let blocked = |particle| {
        Some(tries::blocked(particle, proposal.ahead_of(particle)?, "when the step begins"))
    };
    proposal.particles().find_map(blocked).or_else(|| proposal.why_stay_is_illegal())
}

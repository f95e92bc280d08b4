use super::{Density, Dynamics, Known, Moves, Proposal, Request, RingSetup, tries};
use crate::error::Result;
use crate::graph::Graph;
use crate::sample::{Sampler, Update};
use std::f64::consts::PI;

pub const DYNAMICS: Dynamics = Dynamics {
    name: "single",
    label: "One at a time",
    sentence: "In each step, one random particle tries to move to a neighbouring vertex. *k* \
               steps make a sweep.",
    keys: &[tries::HOP],
    density: Density::ByDegrees,
    reversible: true,
    in_sweeps: true,
    one_way_current: |RingSetup { n, k, hop, .. }| {
        Known::exactly(hop * k * (n - k) / (n * (n - 1.0)))
    },
    one_way_flux: Some(|density, hop| hop * density * (1.0 - density)),
    // Single-file diffusion, which holds for 1 ≪ t ≪ n².
    spread: |RingSetup { n, k, hop, .. }, t| {
        Some(if k == 1.0 { hop * t } else { (n - k) / k * (2.0 * hop * t / PI).sqrt() })
    },
    ignores_numbers: true,
    ..Dynamics::without_claims(Moves::Tries, sampler, why_illegal)
};

fn sampler(graph: &Graph, request: Request) -> Result<Sampler> {
    tries::sampler(graph, request, Update::Single)
}

fn why_illegal(proposal: Proposal) -> Option<String> {
    let movers: Vec<_> =
        proposal.particles().filter(|&particle| proposal.moves(particle)).collect();
    let must_move = |particle| proposal.must_move(particle, |to| proposal.positions.contains(to));
    match movers[..] {
        [] if !proposal.positions.is_empty() && proposal.particles().all(must_move) => {
            Some("One rook must move: the chance to hop is 1, and no rook is blocked.".into())
        }
        [] | [_] => None,
        _ => Some("Only one rook can move in a step of this dynamics.".into()),
    }
}

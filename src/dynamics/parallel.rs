use super::{Dynamics, Proposal, tries};
use crate::sample::Update;

pub const DYNAMICS: Dynamics = Dynamics {
    name: "parallel",
    label: "Parallel",
    sentence: "All try at once, and only a vertex that was empty can be entered.",
    sampler: |graph, request| tries::sampler(graph, request, Update::Parallel),
    judge,
    ..tries::COMMON
};

fn judge(proposal: Proposal) -> Option<String> {
    let blocked = |particle| {
        Some(tries::blocked(particle, proposal.ahead_of(particle)?, "when the step begins"))
    };
    proposal.particles().find_map(blocked).or_else(|| proposal.idler())
}

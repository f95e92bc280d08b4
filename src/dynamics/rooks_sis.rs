use super::{Density, Dynamics, rooks};
use crate::sample::{Rooks, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks-sis",
    label: "Rooks in turn",
    sentence: "Particles choose one after another, by Algorithm S.",
    keys: &[],
    density: Density::NoClosedForm,
    after_stall: Some(rooks::DYNAMICS.name),
    sampler: |graph, request| Ok(Sampler::Rooks(Rooks::sis(graph, request.birds))),
    ..rooks::DYNAMICS
};

use super::{Density, Dynamics, Known, rooks};
use crate::sample::{Placements, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "rooks-sis",
    label: "Pick in turn",
    sentence: "Particles choose one after another, by Algorithm S.",
    keys: &[],
    density: Density::NoClosedForm,
    reversible: false,
    by_number: true,
    one_way_current: |_| Known::NOTHING,
    after_stall: Some(rooks::DYNAMICS.name),
    sampler: |graph, request| Ok(Sampler::Placements(Placements::sis(graph, request.birds))),
    ..rooks::DYNAMICS
};

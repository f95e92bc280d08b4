use super::sampler::SAMPLER;
use super::{Dynamics, Known, Request, uniform};
use crate::keys::{Control, Key, Kind, Values};
use crate::sample::{Order, Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "sis",
    label: "Algorithm S",
    sentence: "Vertices choose in turn, and restart at a dead end: the paper’s sampler.",
    keys: &[ORDER, SAMPLER],
    may_rotate: true,
    reversible: false,
    // The rotation meets one choice on its way, and the identity n − 1.
    one_way_current: |ring| Known::exactly(ring.density() / (1.0 + 0.5f64.powi(ring.n as i32 - 2))),
    spread: |_, t| Some(t * t),
    after_stall: Some(uniform::DYNAMICS.name),
    sampler: |graph, Request { values, preference, .. }| {
        Ok(Sampler::Permutations(Permutations::sis_as(graph, order(values), preference)))
    },
    ..uniform::DYNAMICS
};

const ORDER: Key = Key {
    name: "order",
    meaning: "the row order of Algorithm S",
    kind: Kind::Choice(&[("label", "By label"), ("degree", "By degree")]),
    control: Some(Control { id: "order", label: "Row order" }),
};

pub fn order(values: &Values) -> Order {
    if values.choice(&ORDER) == Some("degree") { Order::Degree } else { Order::Label }
}

use super::sampler::SAMPLER;
use super::{Density, Dynamics, Moves, Request, holes, uniform};
use crate::keys::{Control, Key, Kind, Values};
use crate::sample::{Order, Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "sis",
    label: "Algorithm S",
    sentence: "Vertices choose in turn, and restart at a dead end: the paper’s sampler.",
    main: true,
    keys: &[ORDER, SAMPLER],
    moves: Moves::Vertices,
    why_undirected: None,
    why_no_theory: None,
    density: Density::Even,
    may_rotate: true,
    after_stall: Some(uniform::DYNAMICS.name),
    sampler: |graph, Request { values, wish, .. }| {
        Ok(Sampler::Permutations(Permutations::sis_as(graph, order(values), wish)))
    },
    judge: holes::judge,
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

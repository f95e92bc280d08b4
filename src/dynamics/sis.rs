use super::sampler::SAMPLER;
use super::{Density, Dynamics, Known, Moves, Request, holes, uniform};
use crate::error::Result;
use crate::graph::Graph;
use crate::keys::{Control, Key, Kind, Values};
use crate::sample::{Order, Permutations, Sampler};

pub const DYNAMICS: Dynamics = Dynamics {
    name: "sis",
    label: "Algorithm S",
    sentence: "The vertices choose in turn, which favours some permutations. The paper \
               simulates it this way.",
    main: true,
    keys: &[ORDER, SAMPLER],
    may_rotate: true,
    after_stall: Some(uniform::DYNAMICS.name),
    density: Density::Even,
    ignores_numbers: true,
    // On the one-way ring, Algorithm S reaches the rotation after one choice between two columns,
    // and the identity after n − 1 such choices.
    one_way_current: |ring| Known::exactly(ring.density() / (1.0 + 0.5f64.powi(ring.n as i32 - 2))),
    spread: |_, t| Some(t * t),
    ..Dynamics::without_claims(Moves::Vertices, sampler, holes::why_illegal)
};

const ORDER: Key = Key {
    name: "order",
    meaning: "the order in which the vertices choose in Algorithm S",
    kind: Kind::Choice(&[("label", "By number"), ("degree", "Fewest edges first")]),
    control: Some(Control { id: "order", label: "Order of the vertices" }),
};

fn sampler(graph: &Graph, Request { values, preference, .. }: Request) -> Result<Sampler> {
    Ok(Sampler::Permutations(Permutations::sis_as(graph, order(values), preference)))
}

pub fn order(values: &Values) -> Order {
    if values.choice(&ORDER) == Some("degree") { Order::Degree } else { Order::Label }
}

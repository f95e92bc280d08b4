//! The key that chooses between exact draws and a chain, for the dynamics that have both.

use crate::keys::{Control, Key, Kind, Values};
use crate::sample::Wish;

pub const SAMPLER: Key = Key {
    name: "sampler",
    meaning: "the choice between exact draws and a Markov chain",
    kind: Kind::Choice(&[
        ("usual", "(Exact if it fits)"),
        ("quick", "(Choosing…)"),
        ("exact", "Exact"),
        ("chain", "Chain, approximate"),
    ]),
    control: Some(Control { id: "sampler", label: "Sampler" }),
};

pub fn wish(values: &Values) -> Wish {
    match values.choice(&SAMPLER) {
        Some("quick") => Wish::Quick,
        Some("exact") => Wish::Exact,
        Some("chain") => Wish::Chain,
        _ => Wish::Usual,
    }
}

//! The key that chooses between exact draws and a chain, for the dynamics that have both.

use crate::keys::{Control, Key, Kind, Values};
use crate::sample::Preference;

pub const SAMPLER: Key = Key {
    name: "sampler",
    meaning: "the choice between exact and approximate steps",
    kind: Kind::Choice(&[
        ("usual", "(Automatic)"),
        ("quick", "(Choosing…)"),
        ("exact", "Exact"),
        ("chain", "Approximate"),
    ]),
    control: Some(Control { id: "sampler", label: "Kind of steps" }),
};

pub fn preference(values: &Values) -> Preference {
    match values.choice(&SAMPLER) {
        Some("quick") => Preference::Quick,
        Some("exact") => Preference::Exact,
        Some("chain") => Preference::Chain,
        _ => Preference::Default,
    }
}

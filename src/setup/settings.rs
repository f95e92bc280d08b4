//! Every key of a setup, described once for the flags and for the TypeScript types.

use super::DEFAULT_K;
use crate::dynamics::Dynamics;
use crate::family::Family;
use crate::keys::{Entry, Key, Kind};
use crate::process::Start;
use std::sync::LazyLock;

#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Setting {
    pub name: &'static str,
    pub help: String,
    /// The TypeScript type of its value in a JavaScript setup.
    pub typescript: String,
    /// Whether its flag may be given without a value, to mean true.
    pub is_flag: bool,
}

const NUMBER: &str = "number | string";

/// Every key of a setup, in the order that the keys have in a link.
pub fn settings() -> &'static [Setting] {
    static SETTINGS: LazyLock<Vec<Setting>> = LazyLock::new(|| {
        let starts = Start::NAMED.map(|(name, ..)| name);
        let sizes = &Family::ALL[0].sizes;
        let max = sizes.range.end();
        let default = sizes.default.unwrap_or_default();
        let mut all = vec![
            choosing_key::<Family>(),
            Setting::new("n", format!("Vertices, up to {max} [default: {default}]"), NUMBER),
            Setting::new("k", format!("Particles [default: {DEFAULT_K}]"), NUMBER),
        ];
        all.extend(own_keys::<Family>(default));
        all.push(choosing_key::<Dynamics>());
        all.extend(own_keys::<Dynamics>(default));
        all.extend([
            Setting::new(
                "start",
                format!(
                    "{}, or positions such as 1,2,5 [default: {}]",
                    starts.join(", "),
                    starts[0]
                ),
                "readonly number[] | string",
            ),
            Setting::new(
                "birds",
                "How many particles, from the first, may go anywhere [default: 0]",
                NUMBER,
            ),
            Setting::new(
                "seed",
                "An unsigned 64-bit integer [default: a fresh one]",
                "number | bigint | string",
            ),
        ]);
        all
    });
    &SETTINGS
}

impl Setting {
    fn new(name: &'static str, help: impl Into<String>, typescript: impl Into<String>) -> Self {
        Self { name, help: help.into(), typescript: typescript.into(), is_flag: false }
    }
}

/// The key that chooses a family, or the key that chooses a dynamics.
fn choosing_key<E: Entry>() -> Setting {
    let names: Vec<_> = E::ALL.iter().map(|entry| entry.name()).collect();
    Setting::new(E::KEY, format!("{} [default: {}]", names.join(", "), names[0]), union(&names))
}

/// The keys that only some families, or some dynamics, have. Keys of the same name share a
/// setting. The help gives the defaults for `n` vertices.
fn own_keys<E: Entry>(n: usize) -> Vec<Setting> {
    let mut all: Vec<Setting> = Vec::new();
    for (_, key) in E::own_keys() {
        let (values, typescript) = describe(key, n);
        let owners = E::own_keys().filter(|(_, other)| other.meaning == key.meaning);
        let owners: Vec<_> = owners.map(|(owner, _)| owner.name()).collect();
        let help = format!("With {}={}: {}{values}", E::KEY, owners.join(" or "), key.meaning);
        match all.iter_mut().find(|setting| setting.name == key.name) {
            Some(shared) if shared.help.contains(&help) => {}
            Some(shared) => shared.help = format!("{}. {help}", shared.help),
            None => all.push(Setting {
                is_flag: matches!(key.kind, Kind::Flag),
                ..Setting::new(key.name, help, typescript)
            }),
        }
    }
    all
}

/// What the help says about a key's values, and their TypeScript type.
fn describe(key: &Key, n: usize) -> (String, String) {
    match key.kind {
        Kind::Count { default, .. } => (format!(" [default: {default}]"), NUMBER.into()),
        Kind::Chance { default, .. } => (format!(" [default: {}]", default(n)), NUMBER.into()),
        Kind::Choice(options) => {
            let names: Vec<_> = options.iter().map(|&(name, _)| name).collect();
            (format!(", {} [default: {}]", names.join(" or "), names[0]), union(&names))
        }
        Kind::Flag => (String::new(), "boolean | string".into()),
        Kind::Pairs { .. } => {
            (String::new(), "ReadonlyArray<readonly [number, number]> | string".into())
        }
        Kind::Names => (String::new(), "readonly string[] | string".into()),
    }
}

fn union(names: &[&str]) -> String {
    format!("\"{}\"", names.join("\" | \""))
}

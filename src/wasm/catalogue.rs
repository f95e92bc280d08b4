//! The families, the dynamics, the defaults and the limits, so that the page states none itself.

use super::values::{object, to_js};
use crate::analysis::{EnsembleSize, FitWindow, MIN_GAP, PAPER};
use crate::dynamics::Dynamics;
use crate::family::Family;
use crate::keys::{Control, Entry, Key, Kind};
use crate::process::{MAX_STEP, Start};
use crate::sample::PEAK_BYTES;
use crate::setup::{DEFAULT_K, settings};
use crate::study::StudyKind;
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("catalogue.d.ts");

/// The build writes this to a module, which the page can read before the engine has loaded.
#[wasm_bindgen(unchecked_return_type = "Catalogue")]
pub fn catalogue() -> JsValue {
    let default = [
        ("k", to_js(&DEFAULT_K)),
        ("runs", to_js(&EnsembleSize::DEFAULT_RUNS)),
        ("window", to_js(&FitWindow::default())),
    ];
    let max = [
        ("step", MAX_STEP),
        ("samplerBytes", PEAK_BYTES),
        ("steps", EnsembleSize::MAX_STEPS),
        ("runs", EnsembleSize::MAX_COUNT),
        ("blocks", EnsembleSize::MAX_BLOCKS),
    ];
    object(&[
        ("families", Family::ALL.iter().copied().map(family).collect::<Vec<_>>().into()),
        ("dynamics", Dynamics::ALL.iter().copied().map(dynamics).collect::<Vec<_>>().into()),
        ("starts", to_js(&Start::NAMED.map(|(name, label, _)| (name, label)))),
        ("defaults", object(&default)),
        ("max", object(&max.map(|(name, limit)| (name, to_js(&limit))))),
        ("paper", to_js(&PAPER)),
        ("studies", to_js(&StudyKind::ALL)),
        ("minGap", MIN_GAP.into()),
    ])
}

/// The build writes the type `Setup` from these.
#[wasm_bindgen(js_name = describeSettings, unchecked_return_type = "{ name: string, help: string, typescript: string }[]")]
pub fn describe_settings() -> JsValue {
    to_js(&settings())
}

/// Every n that a family has, ascending.
#[wasm_bindgen(js_name = sizesOf)]
pub fn sizes_of(family: &str) -> Vec<u16> {
    let family = Family::ALL.iter().find(|entry| entry.name == family);
    family.into_iter().flat_map(|family| family.sizes.all()).map(|n| n as u16).collect()
}

/// The greatest value, on `n` vertices, of a count that a family or a dynamics has.
#[wasm_bindgen(js_name = maxOf)]
pub fn max_of(owner: &str, count: &str, n: usize) -> usize {
    let of_families = Family::own_keys().map(|(entry, key)| (entry.name, key));
    let mut keys = of_families.chain(Dynamics::own_keys().map(|(entry, key)| (entry.name, key)));
    match keys.find(|(name, key)| (*name, key.name) == (owner, count)) {
        Some((_, Key { kind: Kind::Count { max, .. }, .. })) => max(n),
        _ => 0,
    }
}

fn family(family: &Family) -> JsValue {
    object(&[
        ("name", family.name.into()),
        ("label", family.label.into()),
        ("sentence", family.sentence.into()),
        ("keys", own_keys(family.keys)),
        ("defaultN", to_js(&family.sizes.default)),
        ("start", to_js(&family.start)),
    ])
}

fn dynamics(dynamics: &Dynamics) -> JsValue {
    object(&[
        ("name", dynamics.name.into()),
        ("label", dynamics.label.into()),
        ("sentence", dynamics.sentence.into()),
        ("keys", own_keys(dynamics.keys)),
        ("main", dynamics.main.into()),
        ("idea", dynamics.moves.idea().into()),
        ("inSweeps", dynamics.in_sweeps.into()),
        ("hasBirds", dynamics.has_birds().into()),
        ("undirectedOnly", dynamics.why_undirected.is_some().into()),
        ("mayRotate", dynamics.may_rotate.into()),
        ("afterStall", to_js(&dynamics.after_stall)),
    ])
}

#[derive(Default, Serialize)]
#[serde(rename_all = "camelCase")]
struct OwnKey {
    name: &'static str,
    control: Option<Control>,
    kind: &'static str,
    default: Option<usize>,
    spelled_out_by: Option<&'static str>,
    positive: bool,
    options: &'static [(&'static str, &'static str)],
}

fn own_keys(keys: &[Key]) -> JsValue {
    let describe = |&Key { name, control, ref kind, .. }: &Key| {
        let other = OwnKey { name, control, kind: "other", ..OwnKey::default() };
        match *kind {
            Kind::Count { default, .. } => {
                let spells_it = |list: &&Key| matches!(list.kind, Kind::Pairs { spell_out } if spell_out == Some(name));
                let spelled_out_by = keys.iter().find(spells_it).map(|list| list.name);
                OwnKey { kind: "count", default: Some(default), spelled_out_by, ..other }
            }
            Kind::Chance { why_not_zero, .. } => {
                OwnKey { kind: "chance", positive: why_not_zero.is_some(), ..other }
            }
            Kind::Choice(options) => OwnKey { kind: "choice", options, ..other },
            Kind::Flag | Kind::Pairs { .. } | Kind::Names => other,
        }
    };
    to_js(&keys.iter().map(describe).collect::<Vec<_>>())
}

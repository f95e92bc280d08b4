//! The families, dynamics, keys, defaults and limits, so that the page states none of them itself.

use super::values::to_js;
use crate::analysis::{EnsembleSize, FitWindow, MIN_GAP};
use crate::dynamics;
use crate::family;
use crate::keys::{Control, Entry, Key, Kind};
use crate::mixing::MIXED;
use crate::plan::{ExperimentTab, experiment_tabs};
use crate::process::{MAX_STEP, Start};
use crate::sample::PEAK_BYTES;
use crate::setup::{DEFAULT_K, PageKey, Setting, page_keys, settings};
use crate::study::StudyKind;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
pub struct Catalogue {
    families: Vec<Family>,
    dynamics: Vec<Dynamics>,
    /// The name and label of each start. The first is the default.
    starts: Vec<(&'static str, &'static str)>,
    setup_keys: Vec<&'static str>,
    page_keys: &'static [PageKey],
    defaults: Defaults,
    max: Limits,
    experiment_tabs: Vec<ExperimentTab>,
    studies: Vec<&'static StudyKind>,
    /// A smaller spectral gap is lost in rounding.
    min_gap: f64,
    /// The mixing time is the first step at which the distance from equilibrium is at most this.
    mixed: f64,
}

#[derive(Serialize, Tsify)]
struct Defaults {
    k: usize,
    window: FitWindow,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Limits {
    /// The last step of any run.
    step: u64,
    sampler_bytes: u64,
    /// The steps of each run in an ensemble.
    steps: u64,
    runs: u64,
    /// The blocks of n steps that a fit can use.
    blocks: u64,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Family {
    name: &'static str,
    label: &'static str,
    sentence: &'static str,
    keys: Vec<OwnKey>,
    /// Null where the graph has to be given.
    default_n: Option<usize>,
    /// Where the particles are put when the family is chosen.
    start: Option<&'static str>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Dynamics {
    name: &'static str,
    label: &'static str,
    sentence: &'static str,
    keys: Vec<OwnKey>,
    /// Whether the first screen offers it.
    main: bool,
    /// The heading of its group in the list of dynamics.
    idea: &'static str,
    /// Whether currents are given per sweep of k steps.
    in_sweeps: bool,
    /// Whether a step is a permutation of all the vertices, which moves the holes too.
    draws_sigma: bool,
    has_birds: bool,
    undirected_only: bool,
    may_rotate: bool,
    /// The dynamics to offer when this one stalls.
    after_stall: Option<&'static str>,
}

/// A key that only some families or dynamics have.
#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct OwnKey {
    name: &'static str,
    control: Option<Control>,
    kind: OwnKeyKind,
    /// The default of a count.
    default: Option<usize>,
    /// The key of a list that may stand in for a count.
    spelled_out_by: Option<&'static str>,
    /// Whether a chance must be above 0.
    positive: bool,
    /// The names and labels of a choice. The first is the default.
    options: &'static [(&'static str, &'static str)],
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "lowercase")]
enum OwnKeyKind {
    Count,
    Chance,
    Choice,
    #[default]
    Other,
}

/// The build writes the catalogue to a module, so the page can read it before the engine loads.
#[wasm_bindgen]
pub fn catalogue() -> Ts<Catalogue> {
    to_js(&Catalogue {
        families: family::Family::ALL.iter().copied().map(Family::from).collect(),
        dynamics: dynamics::Dynamics::ALL.iter().copied().map(Dynamics::from).collect(),
        starts: Start::NAMED.iter().map(|&(name, label, _)| (name, label)).collect(),
        setup_keys: settings().iter().map(|setting| setting.name).collect(),
        page_keys: page_keys(),
        defaults: Defaults { k: DEFAULT_K, window: FitWindow::default() },
        max: Limits {
            step: MAX_STEP,
            sampler_bytes: PEAK_BYTES,
            steps: EnsembleSize::MAX_STEPS,
            runs: EnsembleSize::MAX_COUNT,
            blocks: EnsembleSize::MAX_BLOCKS,
        },
        experiment_tabs: experiment_tabs(),
        studies: StudyKind::ALL.to_vec(),
        min_gap: MIN_GAP,
        mixed: MIXED,
    })
}

/// The keys of a setup. The build writes the TypeScript type `Setup` from them.
#[wasm_bindgen(js_name = describeSettings)]
pub fn describe_settings() -> Vec<Ts<Setting>> {
    settings().iter().map(to_js).collect()
}

/// Every n that a family has, ascending.
#[wasm_bindgen(js_name = sizesOf)]
pub fn sizes_of(family: &str) -> Vec<u16> {
    let family = family::Family::ALL.iter().find(|entry| entry.name == family);
    family.into_iter().flat_map(|family| family.sizes.all()).map(|n| n as u16).collect()
}

/// The largest value, on `n` vertices, of a count that a family or a dynamics has.
#[wasm_bindgen(js_name = maxOf)]
pub fn max_of(owner: &str, count: &str, n: usize) -> usize {
    let of_families = family::Family::own_keys().map(|(entry, key)| (entry.name, key));
    let of_dynamics = dynamics::Dynamics::own_keys().map(|(entry, key)| (entry.name, key));
    match of_families.chain(of_dynamics).find(|(name, key)| (*name, key.name) == (owner, count)) {
        Some((_, Key { kind: Kind::Count { max, .. }, .. })) => max(n),
        _ => 0,
    }
}

impl From<&family::Family> for Family {
    fn from(family: &family::Family) -> Self {
        Self {
            name: family.name,
            label: family.label,
            sentence: family.sentence,
            keys: own_keys(family.keys),
            default_n: family.sizes.default,
            start: family.start,
        }
    }
}

impl From<&dynamics::Dynamics> for Dynamics {
    fn from(dynamics: &dynamics::Dynamics) -> Self {
        Self {
            name: dynamics.name,
            label: dynamics.label,
            sentence: dynamics.sentence,
            keys: own_keys(dynamics.keys),
            main: dynamics.main,
            idea: dynamics.moves.idea(),
            in_sweeps: dynamics.in_sweeps,
            draws_sigma: dynamics.draws_sigma(),
            has_birds: dynamics.has_birds(),
            undirected_only: dynamics.why_undirected.is_some(),
            may_rotate: dynamics.may_rotate,
            after_stall: dynamics.after_stall,
        }
    }
}

fn own_keys(keys: &[Key]) -> Vec<OwnKey> {
    let describe = |&Key { name, control, ref kind, .. }: &Key| {
        let other = OwnKey { name, control, ..OwnKey::default() };
        match *kind {
            Kind::Count { default, .. } => {
                let spells_it = |list: &&Key| matches!(list.kind, Kind::Pairs { spell_out } if spell_out == Some(name));
                let spelled_out_by = keys.iter().find(spells_it).map(|list| list.name);
                OwnKey { kind: OwnKeyKind::Count, default: Some(default), spelled_out_by, ..other }
            }
            Kind::Chance { why_not_zero, .. } => {
                OwnKey { kind: OwnKeyKind::Chance, positive: why_not_zero.is_some(), ..other }
            }
            Kind::Choice(options) => OwnKey { kind: OwnKeyKind::Choice, options, ..other },
            Kind::Flag | Kind::Pairs { .. } | Kind::Names => other,
        }
    };
    keys.iter().map(describe).collect()
}

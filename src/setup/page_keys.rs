//! The keys of a link that steer the page and leave the trajectory alone.
//!
//! This table is their only declaration. The page reads it from the catalogue, and
//! `www/src/state/options.js` applies each rule.

use super::settings;
use crate::analysis::{EnsembleSize, FitWindow};
use crate::copies::MAX_COPIES;
use crate::family::Layout;
use crate::plan::{GraphChoice, SweepVariable, experiment_tabs};
use crate::process::MAX_STEP;
use serde::Serialize;
use std::sync::LazyLock;
use strum::VariantNames;

#[derive(Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct PageKey {
    pub name: &'static str,
    pub rule: PageKeyRule,
    /// `None` if leaving the key out turns something off, or leaves the choice to the page.
    pub default: Option<String>,
}

/// The values that a page key accepts.
#[derive(Serialize)]
#[serde(tag = "kind", rename_all = "camelCase")]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub enum PageKeyRule {
    /// One of a fixed list.
    OneOf { values: Vec<&'static str> },
    /// One of a list that only the page has, such as the names of its lessons.
    NameOnPage,
    /// Any text that is not empty. Whatever uses it checks it.
    Text,
    /// A list of the page's panels, between commas.
    Panels,
    /// A list of the setup's sliders, between commas.
    Sliders,
    /// A whole number from 1 to `max`.
    Count { max: u64 },
    /// The number of a particle, from 1 to k.
    Particle,
    /// The number of a vertex, from 1 to n.
    Vertex,
    /// How many times a picture is magnified: a number from 1 up.
    Magnification,
    /// A magnification, and the point in the middle as shares of the width and height: `2,0.5,0.25`.
    Zoom,
    /// The key's name is a prefix. With a key of the setup after it, it changes that key for
    /// another run: `vs-l=7`.
    SetupChange,
    /// A step of the run. It is checked when the link is parsed.
    Step,
    /// Steps a second, from `min` up, or `max` for as fast as possible.
    Speed { min: f64 },
    /// The first and last block of a fit, such as `2-16`.
    FitWindow,
    /// The value of a parameter of the chosen study, which checks it. A parameter needs no such
    /// key if a page key already has its name, as `runs` does.
    StudyParameter { parameter: &'static str },
}

pub fn page_keys() -> &'static [PageKey] {
    static PAGE_KEYS: LazyLock<Vec<PageKey>> = LazyLock::new(table);
    &PAGE_KEYS
}

fn table() -> Vec<PageKey> {
    use PageKeyRule::{
        Count, NameOnPage, Panels, Particle, SetupChange, Speed, Step, StudyParameter,
    };
    let FitWindow { first, last } = FitWindow::default();
    let tabs: Vec<_> = experiment_tabs().iter().map(|tab| tab.name).collect();
    vec![
        key("t", Step),
        key("speed", Speed { min: 0.1 }).with_default(1.5),
        key("follow", Particle),
        key("view", NameOnPage),
        key("lesson", NameOnPage),
        key("lesson-text", PageKeyRule::Text),
        key("lesson-file", PageKeyRule::Text),
        key("scene-number", Count { max: 999 }),
        // Links of releases 1 and 2 name a scene by an id.
        key("scene", Count { max: 9 }),
        key("panel", NameOnPage),
        key("show", Panels),
        key("tabs", Panels),
        key("zoom", PageKeyRule::Zoom),
        key("board-zoom", PageKeyRule::Magnification),
        key("board-at", PageKeyRule::Vertex),
        key("vs-", SetupChange),
        // A kept curve is its last step, and its setup as changes to the link's own.
        key("kept1-t", Count { max: MAX_STEP }),
        key("kept1-", SetupChange),
        key("kept2-t", Count { max: MAX_STEP }),
        key("kept2-", SetupChange),
        key("kept3-t", Count { max: MAX_STEP }),
        key("kept3-", SetupChange),
        key("kept4-t", Count { max: MAX_STEP }),
        key("kept4-", SetupChange),
        key("copies", Count { max: MAX_COPIES }),
        key("layout", one_of(Layout::VARIANTS)),
        key("paint", one_of(&["number", "start"])),
        key("shade", on_or_off()),
        key("flow", on_or_off()),
        key("rows", one_of(&["number", "position"])),
        key("present", on_or_off()),
        key("embed", on_or_off()),
        key("sliders", PageKeyRule::Sliders),
        key("lock", on_or_off()),
        key("answers", on_or_off()),
        key("theme", one_of(&["light", "dark"])),
        key("plan", one_of(&tabs)).with_default(tabs[0]),
        key("runs", Count { max: EnsembleSize::MAX_COUNT })
            .with_default(EnsembleSize::DEFAULT_RUNS),
        key("steps", Count { max: EnsembleSize::MAX_STEPS }),
        key("graphs", one_of(GraphChoice::VARIANTS)).with_default("fresh"),
        key("against", one_of(SweepVariable::VARIANTS)).with_default("l"),
        key("fit", PageKeyRule::FitWindow).with_default(format!("{first}-{last}")),
        // These parameters cannot use their own names, which are keys of the setup.
        key("compare", StudyParameter { parameter: "dynamics" }),
        key("plan-n", StudyParameter { parameter: "n" }),
        key("plan-k", StudyParameter { parameter: "k" }),
        key("plan-l", StudyParameter { parameter: "l" }),
        key("plan-hop", StudyParameter { parameter: "hop" }),
    ]
}

impl PageKey {
    /// Whether a key in a link is this page key.
    pub fn matches(&self, key: &str) -> bool {
        match self.rule {
            PageKeyRule::SetupChange => key
                .strip_prefix(self.name)
                .is_some_and(|rest| settings().iter().any(|setting| setting.name == rest)),
            _ => key == self.name,
        }
    }

    fn with_default(self, default: impl ToString) -> Self {
        Self { default: Some(default.to_string()), ..self }
    }
}

fn key(name: &'static str, rule: PageKeyRule) -> PageKey {
    PageKey { name, rule, default: None }
}

fn one_of(values: &[&'static str]) -> PageKeyRule {
    PageKeyRule::OneOf { values: values.to_vec() }
}

fn on_or_off() -> PageKeyRule {
    one_of(&["0", "1"])
}

//! The parameters of a study: how each is declared, and how their values are read.

use crate::analysis::EnsembleSize;
use crate::dynamics::Dynamics;
use crate::error::{Error, Result};
use crate::keys::{Entry, Fields, check_once, items, whole};
use crate::process::Model;
use crate::setup::Setup;
use std::ops::RangeInclusive;

/// A parameter is a flag on the command line. On the page it is an input, and needs a page key.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Parameter {
    pub name: &'static str,
    /// Empty if the default depends on other parameters.
    pub default: &'static str,
    pub meaning: &'static str,
}

impl Parameter {
    pub const fn dynamics(default: &'static str) -> Self {
        Self { name: Dynamics::KEY, default, meaning: "The dynamics to compare, between commas" }
    }

    /// The default differs from a setup's, because most curves are known only for a hop of 1.
    pub const HOP: Self =
        Self { name: "hop", default: "1", meaning: "For the dynamics that have it" };
}

/// The values of a study's parameters and its seed, as text, with the defaults filled in.
pub struct Parameters<'a>(Fields<'a>);

impl<'a> Parameters<'a> {
    pub fn new(declared: &[Parameter], pairs: &'a [(String, String)]) -> Result<Self> {
        let mut pairs: Vec<_> = pairs.iter().map(|(key, value)| (&**key, &**value)).collect();
        for parameter in declared {
            if pairs.iter().all(|&(key, _)| key != parameter.name) {
                pairs.push((parameter.name, parameter.default));
            }
        }
        let known: Vec<_> =
            declared.iter().map(|parameter| parameter.name).chain(["seed"]).collect();
        Fields::new(pairs, &known).map(Self)
    }

    pub fn text(&self, name: &str) -> &'a str {
        self.0.get(name).unwrap_or_default().trim()
    }

    pub fn count(&self, name: &str, range: RangeInclusive<usize>, why: &str) -> Result<usize> {
        whole(name, self.text(name), *range.start() as u64..=*range.end() as u64, why)
            .map(|count| count as usize)
    }

    pub fn choice(&self, name: &str, options: &[&'static str]) -> Result<&'static str> {
        Ok(options[self.0.choice(name, options)?.unwrap_or(0)])
    }

    pub fn runs(&self) -> Result<u64> {
        whole("runs", self.text("runs"), 1..=EnsembleSize::MAX_COUNT, "")
    }

    pub fn steps(&self) -> Result<u64> {
        whole("steps", self.text("steps"), 1..=EnsembleSize::MAX_STEPS, "")
    }

    pub fn dynamics(&self) -> Result<Vec<&'a str>> {
        let names: Vec<_> = items(self.text(Dynamics::KEY))
            .map(str::trim)
            .filter(|name| !name.is_empty())
            .collect();
        let cause = match check_once(names.iter().copied()) {
            Ok(()) if names.is_empty() => "choose at least one",
            Ok(()) => return Ok(names),
            Err(_) => "names one of them twice",
        };
        Err(Error::invalid(Dynamics::KEY, cause))
    }

    /// The model of a link under one dynamics, with this study's seed and hop.
    pub fn model(&self, link: &str, dynamics: &str) -> Result<Model> {
        let mut pairs: Vec<_> = link.split('&').filter_map(|pair| pair.split_once('=')).collect();
        pairs.extend([(Dynamics::KEY, dynamics), ("seed", self.text("seed"))]);
        if has_hop(dynamics) {
            pairs.push(("hop", self.text("hop")));
        }
        Ok(Setup::new(pairs)?.model().clone())
    }

    /// A chart's caption: `description`, followed by the seed, and by the hop if it matters.
    pub fn caption(&self, description: &str) -> Result<String> {
        // Any dynamics that has a hop will do to check the two values and tidy their text.
        let model = self.model("", "parallel")?;
        let hop = match self.dynamics()?.into_iter().any(has_hop) {
            true => format!("chance to hop {}, ", model.dynamics.hop()),
            false => String::new(),
        };
        Ok(format!("{description}; {hop}seed {}", model.seed))
    }
}

fn has_hop(dynamics: &str) -> bool {
    Dynamics::own_keys().any(|(owner, key)| (owner.name, key.name) == (dynamics, "hop"))
}

//! What a study is asked for: the values of its plan's fields.

use crate::analysis::EnsembleSize;
use crate::dynamics::Dynamics;
use crate::error::{Error, Result};
use crate::keys::{Entry, Fields, check_once, items, whole};
use crate::process::Model;
use crate::setup::Setup;
use std::ops::RangeInclusive;

/// A flag of the command line, and an input of the page.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Parameter {
    pub name: &'static str,
    pub default: &'static str,
    pub meaning: &'static str,
}

impl Parameter {
    pub const fn dynamics(default: &'static str) -> Self {
        Self { name: Dynamics::KEY, default, meaning: "The dynamics to compare, between commas" }
    }

    /// Not the setup's own default: most of the known curves need 1.
    pub const HOP: Self =
        Self { name: "hop", default: "1", meaning: "For the dynamics that have it" };
}

pub struct Parameters<'a>(Fields<'a>);

impl<'a> Parameters<'a> {
    pub fn new(fields: &[Parameter], pairs: &'a [(String, String)]) -> Result<Self> {
        let mut pairs: Vec<_> = pairs.iter().map(|(key, value)| (&**key, &**value)).collect();
        for field in fields {
            if pairs.iter().all(|&(key, _)| key != field.name) {
                pairs.push((field.name, field.default));
            }
        }
        let known: Vec<_> = fields.iter().map(|field| field.name).chain(["seed"]).collect();
        Fields::new(pairs, &known).map(Self)
    }

    pub fn text(&self, name: &str) -> &'a str {
        self.0.get(name).unwrap_or_default().trim()
    }

    pub fn count(&self, name: &str, range: RangeInclusive<usize>, why: &str) -> Result<usize> {
        whole(name, self.text(name), *range.start() as u64..=*range.end() as u64, why)
            .map(|count| count as usize)
    }

    pub fn is(&self, name: &str, [this, other]: [&str; 2]) -> Result<bool> {
        Ok(self.0.choice(name, &[this, other])? == Some(0))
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
        if Dynamics::own_keys().any(|(owner, key)| (owner.name, key.name) == (dynamics, "hop")) {
            pairs.push(("hop", self.text("hop")));
        }
        Ok(Setup::new(pairs)?.model().clone())
    }

    /// `setting`, and what every study has besides.
    pub fn caption(&self, setting: &str) -> Result<String> {
        let model = self.model("", "parallel")?;
        Ok(format!("{setting}; hop {}, seed {}", model.dynamics.hop(), model.seed))
    }
}

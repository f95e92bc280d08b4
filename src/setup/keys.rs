//! The keys of a setup as text, which can be edited before they are checked.

use super::Setup;
use crate::error::Result;
use serde::{Serialize, Serializer};

/// The keys of a setup with their values as text. They need not describe a valid setup.
#[derive(Clone, Debug, Default)]
#[cfg_attr(
    target_arch = "wasm32",
    derive(tsify::Tsify),
    tsify(type = "Record<string, string>", hashmap_as_object)
)]
pub struct SetupKeys(Vec<(&'static str, String)>);

impl SetupKeys {
    pub fn get(&self, key: &str) -> Option<&str> {
        self.0.iter().find(|(name, _)| *name == key).map(|(_, value)| value.as_str())
    }

    /// Sets a key, replacing any value that it had.
    pub fn with(mut self, key: &'static str, value: impl ToString) -> Self {
        self.0.retain(|(name, _)| *name != key);
        self.0.push((key, value.to_string()));
        self
    }

    /// Removes the keys whose names `is_removed` picks.
    pub fn without(mut self, is_removed: impl Fn(&str) -> bool) -> Self {
        self.0.retain(|(name, _)| !is_removed(name));
        self
    }

    pub fn check(&self) -> Result<Setup> {
        Setup::new(self.0.iter().map(|(key, value)| (key, value)))
    }
}

/// The keys come in the order that they have in a link.
impl From<&Setup> for SetupKeys {
    fn from(setup: &Setup) -> Self {
        Self(setup.pairs())
    }
}

impl Serialize for SetupKeys {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        serializer.collect_map(self.0.iter().map(|(key, value)| (key, value)))
    }
}

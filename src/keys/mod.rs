//! The keys of a setup: how one is described, and how its text is read and written.
//!
//! A family or a dynamics describes its own keys. Its parser, flags, controls and types follow.

mod fields;
mod lists;
mod values;

pub use fields::{Fields, check_once, quote, whole};
pub use lists::{escape_name, items, join, vertex};
#[cfg(any(feature = "readers", target_arch = "wasm32"))]
pub use lists::{write_edges, write_names};
pub use values::{Value, Values};

use crate::error::Result;

/// A setting that only some families or dynamics have.
pub struct Key {
    pub name: &'static str,
    /// What it is, as a noun phrase.
    pub meaning: &'static str,
    pub kind: Kind,
    /// Its slider or menu, if the page has one for it.
    pub control: Option<Control>,
}

pub enum Kind {
    /// A whole number from 0 to `max(n)`; `why` explains that limit. Any setup may say it is 0.
    Count { default: usize, max: fn(usize) -> usize, why: &'static str },
    /// A number from 0 to 1, by default `default(n)`. `why_not_zero` rules 0 out.
    Chance { default: fn(usize) -> f64, why_not_zero: Option<&'static str> },
    /// One of some (name, label). The first is the default, which any setup may state.
    Choice(&'static [(&'static str, &'static str)]),
    /// False by default.
    Flag,
    /// Pairs of vertices. Where they are given, they stand in for the count that they `spell_out`.
    Pairs { spell_out: Option<&'static str> },
    /// One for each vertex.
    Names,
}

#[derive(Clone, Copy, serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Control {
    pub id: &'static str,
    /// In the page's notation, where `*x*` is italic.
    pub label: &'static str,
}

/// A row of the table of families, or of the table of dynamics.
pub trait Entry: Sized + 'static {
    /// The key that chooses among them.
    const KEY: &'static str;
    /// The first is the default.
    const ALL: &'static [&'static Self];

    fn name(&self) -> &'static str;
    fn keys(&self) -> &'static [Key];

    /// The entry that `fields` asks for.
    fn named_in(fields: &Fields) -> Result<&'static Self> {
        let names: Vec<_> = Self::ALL.iter().map(|entry| entry.name()).collect();
        Ok(Self::ALL[fields.choice(Self::KEY, &names)?.unwrap_or(0)])
    }

    /// Every entry's own keys, each with its entry. Several may have a key of one name.
    fn own_keys() -> impl Iterator<Item = (&'static Self, &'static Key)> {
        Self::ALL.iter().flat_map(|&entry| entry.keys().iter().map(move |key| (entry, key)))
    }

    /// A key in `fields` that this entry has no use for, and the names of the entries that have.
    fn stray_key(&self, fields: &Fields) -> Option<(&'static Key, String)> {
        let is_stray = |key: &&Key| {
            self.keys().iter().all(|own| own.name != key.name)
                && fields.get(key.name).is_some_and(|text| !key.asks_nothing(text))
        };
        let stray = Self::own_keys().map(|(_, key)| key).find(is_stray)?;
        let owners = Self::own_keys().filter(|(_, key)| key.name == stray.name);
        Some((stray, owners.map(|(owner, _)| owner.name()).collect::<Vec<_>>().join(" or ")))
    }
}

impl Key {
    fn asks_nothing(&self, text: &str) -> bool {
        match self.kind {
            Kind::Count { .. } => text == "0",
            Kind::Choice(options) => text.trim() == options[0].0,
            _ => false,
        }
    }
}

/// A family or a dynamics, with the values of its own keys.
pub struct Chosen<E: Entry> {
    pub entry: &'static E,
    pub values: Values,
}

impl<E: Entry> std::ops::Deref for Chosen<E> {
    type Target = E;

    fn deref(&self) -> &E {
        self.entry
    }
}

impl<E: Entry> Clone for Chosen<E> {
    fn clone(&self) -> Self {
        Self { entry: self.entry, values: self.values.clone() }
    }
}

impl<E: Entry> PartialEq for Chosen<E> {
    fn eq(&self, other: &Self) -> bool {
        self.name() == other.name() && self.values == other.values
    }
}

impl<E: Entry> std::fmt::Debug for Chosen<E> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        formatter.debug_tuple(self.name()).field(&self.values).finish()
    }
}

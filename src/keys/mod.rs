//! The keys of a setup: how a key is declared, and how its value is read and written.
//!
//! A family or a dynamics declares its own keys. The parser, flags, controls and types are derived
//! from those declarations.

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
    /// What the key means, as a noun phrase.
    pub meaning: &'static str,
    pub kind: Kind,
    /// The key's slider or menu, if the page has one.
    pub control: Option<Control>,
}

pub enum Kind {
    /// A whole number from 0 to `max(n)`. `why` explains that limit. A setup may give the value 0
    /// even if its family or dynamics lacks the key.
    Count { default: usize, max: fn(usize) -> usize, why: &'static str },
    /// A number from 0 to 1, by default `default(n)`. If `why_not_zero` is given, 0 is refused.
    Chance { default: fn(usize) -> f64, why_not_zero: Option<&'static str> },
    /// One of several options, each a (name, label). The first is the default, which a setup may
    /// give even if its family or dynamics lacks the key.
    Choice(&'static [(&'static str, &'static str)]),
    /// True or false, and false by default.
    Flag,
    /// Pairs of vertices. If they are given, they replace the count whose key `spell_out` names.
    Pairs { spell_out: Option<&'static str> },
    /// A name for each vertex.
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
    /// The key that chooses an entry of this table.
    const KEY: &'static str;
    /// The table. Its first entry is the default.
    const ALL: &'static [&'static Self];

    fn name(&self) -> &'static str;
    fn keys(&self) -> &'static [Key];

    /// The entry that `fields` asks for.
    fn named_in(fields: &Fields) -> Result<&'static Self> {
        let names: Vec<_> = Self::ALL.iter().map(|entry| entry.name()).collect();
        Ok(Self::ALL[fields.choice(Self::KEY, &names)?.unwrap_or(0)])
    }

    /// The keys of every entry, each paired with its entry. Several entries may share a key name.
    fn own_keys() -> impl Iterator<Item = (&'static Self, &'static Key)> {
        Self::ALL.iter().flat_map(|&entry| entry.keys().iter().map(move |key| (entry, key)))
    }

    /// A key in `fields` that this entry does not use, and the names of the entries that do use it.
    fn stray_key(&self, fields: &Fields) -> Option<(&'static Key, String)> {
        let is_stray = |key: &&Key| {
            self.keys().iter().all(|own| own.name != key.name)
                && fields.get(key.name).is_some_and(|text| !key.is_neutral(text))
        };
        let stray = Self::own_keys().map(|(_, key)| key).find(is_stray)?;
        let owners = Self::own_keys().filter(|(_, key)| key.name == stray.name);
        Some((stray, owners.map(|(owner, _)| owner.name()).collect::<Vec<_>>().join(" or ")))
    }
}

impl Key {
    fn is_neutral(&self, text: &str) -> bool {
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

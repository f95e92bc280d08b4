//! The one description of an experiment: the same keys in a link, as flags and in a JS object.

mod keys;
mod link;
mod page_keys;
mod settings;

pub use keys::SetupKeys;
pub use link::Link;
pub use page_keys::{PageKey, PageKeyRule, page_keys};
pub use settings::{Setting, settings};

use crate::dynamics::Dynamics;
use crate::error::{Error, Result};
use crate::family::Family;
use crate::graph::Vertex;
use crate::keys::{Entry, Fields, items, join, quote, vertex, whole};
use crate::process::{Model, Start};

/// The default number of particles. A smaller graph has one on every vertex.
pub const DEFAULT_K: usize = 6;

/// A checked description of an experiment. One setup gives one trajectory, on every machine.
#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    model: Model,
}

impl Setup {
    /// Reads keys and values such as `[("n", "64"), ("dynamics", "sis")]`.
    ///
    /// A missing key takes its default, and a missing seed is drawn afresh.
    pub fn new<K: AsRef<str>, V: AsRef<str>>(
        pairs: impl IntoIterator<Item = (K, V)>,
    ) -> Result<Self> {
        let pairs: Vec<(K, V)> = pairs.into_iter().collect();
        let pairs = pairs.iter().map(|(key, value)| (key.as_ref(), value.as_ref())).collect();
        let known: Vec<_> = settings().iter().map(|setting| setting.name).collect();
        Self::from_fields(&Fields::new(pairs, &known)?)
    }

    /// Reads a link of the page, or the part after its `#`. Keys that only steer the page,
    /// such as `t`, have no part in a setup.
    pub fn from_link(link: &str) -> Result<Self> {
        Self::new(Link::parse(link)?.setup)
    }

    /// The part of a link after its `#`, with the seed filled in.
    pub fn to_link(&self) -> String {
        Link::format(self.pairs())
    }

    /// The number of vertices.
    pub fn n(&self) -> usize {
        self.model.n
    }

    /// The number of particles.
    pub fn k(&self) -> usize {
        self.model.k
    }

    /// The seed that was given or drawn.
    pub fn seed(&self) -> u64 {
        self.model.seed
    }

    #[doc(hidden)]
    pub fn model(&self) -> &Model {
        &self.model
    }

    /// The keys that describe this setup. Seldom used keys are left out if they are at their
    /// defaults.
    #[doc(hidden)]
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let Model { family, n, k, dynamics, start, birds, seed } = &self.model;
        let mut pairs = Vec::new();
        if family.name != Family::ALL[0].name {
            pairs.push((Family::KEY, family.name.into()));
        }
        pairs.extend([("n", n.to_string()), ("k", k.to_string())]);
        pairs.extend(family.values.written());
        pairs.push((Dynamics::KEY, dynamics.name.into()));
        pairs.extend(dynamics.values.written());
        if let Start::Given(positions) = start {
            pairs.push(("start", join(positions, |position| (position + 1).to_string())));
        } else if let Some((name, ..)) = Start::NAMED[1..].iter().find(|named| named.2 == *start) {
            pairs.push(("start", name.to_string()));
        }
        if *birds > 0 {
            pairs.push(("birds", birds.to_string()));
        }
        pairs.push(("seed", seed.to_string()));
        pairs
    }

    fn from_fields(fields: &Fields) -> Result<Self> {
        let (family, n) = Family::read(fields)?;
        let start = read_start(fields, n)?;
        let k = match (&start, fields.count("k", 0..=n, "each vertex holds at most one particle")?)
        {
            (Start::Given(positions), Some(k)) if k != positions.len() => {
                return Err(Error::invalid(
                    "start",
                    format!("lists {} positions, but k is {k}", positions.len()),
                ));
            }
            (Start::Given(positions), _) => positions.len(),
            (_, k) => k.unwrap_or(DEFAULT_K.min(n)),
        };
        let dynamics = Dynamics::read(fields, n, (family.directed)(&family.values))?;
        let birds = fields.count("birds", 0..=k, "birds are some of the k particles")?.unwrap_or(0);
        if birds > 0 && !dynamics.has_birds() {
            let with_birds = Dynamics::ALL.iter().filter(|dynamics| dynamics.has_birds());
            let cause = format!(
                "need dynamics={}; the other dynamics treat all particles alike",
                with_birds.map(|dynamics| dynamics.name).collect::<Vec<_>>().join(" or ")
            );
            return Err(Error::invalid("birds", cause));
        }
        let seed = match fields.get("seed") {
            Some(text) => whole("seed", text, 0..=u64::MAX, "")?,
            None => fresh_seed()?,
        };
        Ok(Self { model: Model { family, n, k, dynamics, start, birds, seed } })
    }
}

/// A fresh seed has at most six digits, so that it can be read out to a class.
fn fresh_seed() -> Result<u64> {
    let bits = getrandom::u64().map_err(|_| {
        Error::invalid("seed", "must be given, because this system cannot make a random seed")
    })?;
    Ok(bits % 1_000_000)
}

fn read_start(fields: &Fields, n: usize) -> Result<Start> {
    let text = fields.get("start").map_or(Start::NAMED[0].0, str::trim);
    if let Some((.., start)) = Start::NAMED.into_iter().find(|(name, ..)| *name == text) {
        return Ok(start);
    }
    if text.starts_with(char::is_alphabetic) {
        let names = Start::NAMED.map(|(name, ..)| name).join(", ");
        let cause = format!("must be {names} or positions such as 1,2,5, not {}", quote(text));
        return Err(Error::invalid("start", cause));
    }
    let mut occupied = vec![false; n];
    let place = |item| -> Result<Vertex> {
        let position = vertex("start", item, n)?;
        if std::mem::replace(&mut occupied[position as usize], true) {
            return Err(Error::invalid(
                "start",
                format!("puts two particles on vertex {}", position + 1),
            ));
        }
        Ok(position)
    };
    items(text).map(place).collect::<Result<_>>().map(Start::Given)
}

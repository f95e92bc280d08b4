//! The one description of an experiment: the same keys in a link, as flags and in a JS object.

mod fields;
mod graph;
mod link;

pub use graph::escape_name;
#[cfg(feature = "readers")]
pub use graph::keys_of;
pub use link::Link;

use crate::error::{Error, Result};
use crate::graph::{Family, Vertex};
use crate::process::{Model, Start};
use crate::sample::{Dynamics, Order};
use fields::{Fields, join, name_of, vertex};

const DEFAULT_K: usize = 6;

const DYNAMICS: [(&str, Dynamics); 5] = [
    ("uniform", Dynamics::Uniform),
    ("sis", Dynamics::Sis(Order::Label)),
    ("rooks", Dynamics::Rooks),
    ("rooks-sis", Dynamics::RooksSis),
    ("swap", Dynamics::Swap),
];
const ORDERS: [(&str, Order); 2] = [("label", Order::Label), ("degree", Order::Degree)];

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
        Self::from_fields(&Fields::new(
            pairs.iter().map(|(key, value)| (key.as_ref(), value.as_ref())).collect(),
        )?)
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

    /// The keys that give this setup again. Those seldom changed are left out at their defaults.
    #[doc(hidden)]
    pub fn pairs(&self) -> Vec<(&'static str, String)> {
        let Model { family, n, k, dynamics, start, birds, seed } = &self.model;
        let mut pairs = graph::write(family, *n, *k);
        let unordered =
            if let Dynamics::Sis(_) = dynamics { Dynamics::Sis(Order::Label) } else { *dynamics };
        pairs.push(("dynamics", name_of(&DYNAMICS, &unordered).into()));
        if dynamics.order() != Order::Label {
            pairs.push(("order", name_of(&ORDERS, &dynamics.order()).into()));
        }
        match start {
            Start::Random => {}
            Start::Block => pairs.push(("start", "block".into())),
            Start::Spread => pairs.push(("start", "spread".into())),
            Start::Given(positions) => {
                pairs.push(("start", join(positions, |position| (position + 1).to_string())))
            }
        }
        if *birds > 0 {
            pairs.push(("birds", birds.to_string()));
        }
        pairs.push(("seed", seed.to_string()));
        pairs
    }

    fn from_fields(fields: &Fields) -> Result<Self> {
        let (family, n) = graph::read(fields)?;
        let start = read_start(fields, n)?;
        let k = match (&start, fields.count("k", 0..=n, "at most one particle to a vertex")?) {
            (Start::Given(positions), Some(k)) if k != positions.len() => {
                return Err(Error::invalid(
                    "start",
                    format!("lists {} positions, but k is {k}", positions.len()),
                ));
            }
            (Start::Given(positions), _) => positions.len(),
            (_, k) => k.unwrap_or(DEFAULT_K.min(n)),
        };
        let dynamics = read_dynamics(fields, &family)?;
        let birds = fields.count("birds", 0..=k, "birds are some of the k particles")?.unwrap_or(0);
        if birds > 0 && dynamics.draws_sigma() {
            let cause = "they need dynamics=rooks or rooks-sis: a permutation of the vertices cannot tell who is on them";
            return Err(Error::invalid("birds", cause));
        }
        let seed = match fields.get("seed") {
            Some(text) => fields::whole("seed", text, 0..=u64::MAX, "")?,
            None => fresh_seed()?,
        };
        Ok(Self { model: Model { family, n, k, dynamics, start, birds, seed } })
    }
}

/// Six digits at most: short enough to read out to a class.
fn fresh_seed() -> Result<u64> {
    let bits = getrandom::u64().map_err(|_| {
        Error::invalid("seed", "must be given: this system has no source of fresh ones")
    })?;
    Ok(bits % 1_000_000)
}

fn read_dynamics(fields: &Fields, family: &Family) -> Result<Dynamics> {
    let dynamics = fields.choice("dynamics", &DYNAMICS)?.unwrap_or(Dynamics::Uniform);
    match (dynamics, fields.choice("order", &ORDERS)?) {
        (Dynamics::Sis(_), Some(order)) => Ok(Dynamics::Sis(order)),
        (_, Some(Order::Degree)) => Err(Error::invalid(
            "order",
            "is the row order of Algorithm S, so it needs dynamics=sis",
        )),
        (Dynamics::Swap, _) if family.is_directed() => Err(Error::invalid(
            "dynamics",
            "swap needs an undirected graph: an exchange would send one end against the arrow",
        )),
        _ => Ok(dynamics),
    }
}

fn read_start(fields: &Fields, n: usize) -> Result<Start> {
    let text = match fields.get("start").map(str::trim) {
        None | Some("random") => return Ok(Start::Random),
        Some("block") => return Ok(Start::Block),
        Some("spread") => return Ok(Start::Spread),
        Some(text) => text,
    };
    if text.starts_with(char::is_alphabetic) {
        let cause = format!(
            "must be random, block, spread or positions such as 1,2,5, not {}",
            fields::quote(text)
        );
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
    fields::items(text).map(place).collect::<Result<_>>().map(Start::Given)
}

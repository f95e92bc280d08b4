//! The values of a family's or a dynamics' own keys.

use super::lists::{read_edges, read_names, write_edges, write_names};
use super::{Fields, Key, Kind, quote};
use crate::error::{Error, Result};
use crate::graph::Edge;

/// The value of a key. There is a variant for each [`Kind`].
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Count(usize),
    Chance(f64),
    Choice(&'static str),
    Flag,
    Pairs(Vec<Edge>),
    Names(Vec<String>),
}

/// Counts and chances are always present. Any other key is present only if it is not at its
/// default.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Values(pub Vec<(&'static str, Value)>);

impl Values {
    pub fn read(keys: &[Key], fields: &Fields, n: usize) -> Result<Self> {
        let mut values = Self::default();
        for key in keys {
            let Some(value) = read_value(key, fields, n)? else { continue };
            if let (Kind::Pairs { spell_out: Some(count) }, Value::Pairs(pairs)) =
                (&key.kind, &value)
            {
                values.replace_count(count, key, pairs.len(), fields)?;
            }
            values.0.push((key.name, value));
        }
        Ok(values)
    }

    /// Removes a count, such as `l`, when the list that it counts is given. The two must agree.
    fn replace_count(
        &mut self,
        count: &str,
        list: &Key,
        listed: usize,
        fields: &Fields,
    ) -> Result<()> {
        match self.get(count) {
            Some(Value::Count(stated)) if fields.get(count).is_some() && *stated != listed => {
                let cause = format!("lists {listed} {}, but {count} is {stated}", list.name);
                return Err(Error::invalid(list.name, cause));
            }
            _ => self.0.retain(|(name, _)| *name != count),
        }
        Ok(())
    }

    /// Each key with its value as text, in the form that a link uses.
    pub fn written(&self) -> impl Iterator<Item = (&'static str, String)> {
        self.0.iter().map(|(name, value)| {
            let text = match value {
                Value::Count(count) => count.to_string(),
                Value::Chance(chance) => chance.to_string(),
                Value::Choice(choice) => choice.to_string(),
                Value::Flag => true.to_string(),
                Value::Pairs(pairs) => write_edges(pairs),
                Value::Names(names) => write_names(names),
            };
            (*name, text)
        })
    }

    fn get(&self, name: &str) -> Option<&Value> {
        self.0.iter().find(|(own, _)| *own == name).map(|(_, value)| value)
    }

    pub fn count(&self, key: &Key) -> usize {
        if let Some(Value::Count(count)) = self.get(key.name) { *count } else { 0 }
    }

    pub fn chance(&self, key: &Key) -> f64 {
        if let Some(Value::Chance(chance)) = self.get(key.name) { *chance } else { 0.0 }
    }

    /// The name of the chosen option, or `None` for the default.
    pub fn choice(&self, key: &Key) -> Option<&'static str> {
        if let Some(Value::Choice(choice)) = self.get(key.name) { Some(choice) } else { None }
    }

    pub fn flag(&self, key: &Key) -> bool {
        self.get(key.name).is_some()
    }

    pub fn pairs(&self, key: &Key) -> Option<&[Edge]> {
        if let Some(Value::Pairs(pairs)) = self.get(key.name) { Some(pairs) } else { None }
    }

    /// The names of the vertices. Empty if the vertices are only numbered.
    pub fn names(&self) -> &[String] {
        let mut lists = self.0.iter().filter_map(|(_, value)| match value {
            Value::Names(names) => Some(names.as_slice()),
            _ => None,
        });
        lists.next().unwrap_or_default()
    }
}

fn read_value(key: &Key, fields: &Fields, n: usize) -> Result<Option<Value>> {
    let name = key.name;
    let text = fields.get(key.name);
    Ok(match key.kind {
        Kind::Count { default, max, why } => {
            let count = fields.count(name, 0..=max(n), why)?;
            Some(Value::Count(count.unwrap_or(default.min(max(n)))))
        }
        Kind::Chance { default, why_not_zero } => {
            let chance = text.map(|text| read_chance(name, text, why_not_zero)).transpose()?;
            Some(Value::Chance(chance.unwrap_or(default(n))))
        }
        Kind::Choice(options) => {
            let names: Vec<_> = options.iter().map(|&(name, _)| name).collect();
            let place = fields.choice(name, &names)?.filter(|&place| place > 0);
            place.map(|place| Value::Choice(names[place]))
        }
        Kind::Flag => (fields.choice(name, &["true", "false"])? == Some(0)).then_some(Value::Flag),
        Kind::Pairs { .. } => {
            text.map(|text| read_edges(name, text, n)).transpose()?.map(Value::Pairs)
        }
        Kind::Names => text.map(|text| read_names(text, n)).transpose()?.map(Value::Names),
    })
}

/// Accepts a decimal comma as well as a decimal point.
fn read_chance(key: &str, text: &str, why_not_zero: Option<&str>) -> Result<f64> {
    let cause = match (text.trim().replace(',', ".").parse::<f64>(), why_not_zero) {
        (Ok(0.0), Some(why)) => format!("must be above 0: {why}"),
        (Ok(chance @ 0.0..=1.0), _) => return Ok(chance),
        _ => format!("must be a number from 0 to 1, not {}", quote(text)),
    };
    Err(Error::invalid(key, cause))
}

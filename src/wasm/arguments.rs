//! Checking what JavaScript passes in, and throwing when it will not do.

use super::values::with_members;
use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::keys::{self, escape_name, whole};
use crate::process::{MAX_STEP, Model};
use crate::setup::Setup;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The same global in a page, a worker and Node.js.
    #[wasm_bindgen(js_namespace = performance)]
    fn now() -> f64;

    #[wasm_bindgen(js_namespace = Object)]
    fn entries(object: &JsValue) -> Vec<JsValue>;

    #[wasm_bindgen(js_namespace = Array, js_name = from)]
    fn items(array: &JsValue) -> Vec<JsValue>;

    #[wasm_bindgen(js_name = String, catch)]
    fn stringify(value: &JsValue) -> std::result::Result<String, JsValue>;
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let member = match &error {
            Error::Invalid { key, .. } => ("key", key.into()),
            Error::Stalled { .. } => ("name", "StallError".into()),
        };
        with_members(JsError::new(&error.to_string()).into(), &[member])
    }
}

fn text_of(value: &JsValue) -> String {
    stringify(value).unwrap_or_else(|_| "an object".into())
}

/// A setup from a link, an object or nothing.
pub fn setup(value: &JsValue) -> Result<Setup> {
    if let Some(link) = value.as_string() {
        return Setup::from_link(&link);
    }
    if value.is_undefined() {
        return Setup::from_link("");
    }
    if text_of(value) != "[object Object]" || !value.is_object() {
        return Err(Error::invalid("setup", "must be a plain object or a link"));
    }
    Setup::new(pairs(value)?)
}

pub fn model(value: &JsValue) -> Result<Model> {
    Ok(setup(value)?.model().clone())
}

/// An object's entries as the text they would have in a link.
pub fn pairs(object: &JsValue) -> Result<Vec<(String, String)>> {
    let mut pairs = Vec::new();
    for entry in entries(object).iter().map(items) {
        let (key, value) = (text_of(&entry[0]), &entry[1]);
        if key == "seed" && value.as_f64().is_some_and(|seed| seed >= (1u64 << 53) as f64) {
            return Err(Error::invalid(
                key,
                "has lost digits as a number; pass a string or a BigInt",
            ));
        }
        let item = |item: &JsValue| {
            if item.is_array() { joined(item, "-", text_of) } else { escape_name(&text_of(item)) }
        };
        if value.is_array() {
            pairs.push((key, joined(value, ",", item)));
        } else if !value.is_undefined() {
            pairs.push((key, text_of(value)));
        }
    }
    Ok(pairs)
}

fn joined(array: &JsValue, separator: &str, write: fn(&JsValue) -> String) -> String {
    items(array).iter().map(write).collect::<Vec<_>>().join(separator)
}

/// A step, or a number of steps.
pub fn steps(name: &str, value: &JsValue) -> Result<u64> {
    let whole = value
        .as_f64()
        .filter(|number| (0.0..=MAX_STEP as f64).contains(number) && number.fract() == 0.0);
    whole.map(|number| number as u64).ok_or_else(|| {
        Error::invalid(
            name,
            format!("must be a whole number from 0 to {MAX_STEP}, not “{}”", text_of(value)),
        )
    })
}

pub fn vertex(name: &str, value: &JsValue, n: usize) -> Result<Vertex> {
    keys::vertex(name, &text_of(value), n)
}

/// A function that says whether a budget in milliseconds, if one was given, has time left.
pub fn clock(budget: &JsValue) -> Result<impl Fn() -> bool + use<>> {
    let milliseconds = if budget.is_undefined() { Some(f64::INFINITY) } else { budget.as_f64() };
    let milliseconds =
        milliseconds.filter(|&milliseconds| milliseconds >= 0.0).ok_or_else(|| {
            Error::invalid(
                "budget",
                format!("must be a number of milliseconds, 0 or more, not “{}”", text_of(budget)),
            )
        })?;
    let deadline = now() + milliseconds;
    Ok(move || deadline.is_infinite() || now() < deadline)
}

/// Members of an object that are whole numbers.
pub fn counts<const N: usize>(object: &JsValue, names: [&str; N]) -> Result<[u64; N]> {
    let (pairs, mut counts) = (pairs(object)?, [0; N]);
    for (count, name) in counts.iter_mut().zip(names) {
        let text = pairs.iter().find(|(key, _)| key == name).map_or("", |(_, text)| text);
        *count = whole(name, text, 0..=MAX_STEP, "")?;
    }
    Ok(counts)
}

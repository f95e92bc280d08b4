//! Checks what JavaScript passes in, and throws an `Error` that names what is wrong.

use crate::copies::refuse_count;
use crate::error::{Error, Result};
use crate::graph::Vertex;
use crate::keys::{self, escape_name};
use crate::process::{MAX_STEP, Model};
use crate::setup::Setup;
use js_sys::{Array, Function, Object, Reflect};
use serde::de::DeserializeOwned;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::Performance;

thread_local! {
    // A page, a worker and Node.js each have their own kind of global object, but all three have
    // `performance` and `String`.
    static PERFORMANCE: Performance = global("performance").unchecked_into();
    static STRING: Function = global("String").unchecked_into();
}

fn global(name: &str) -> JsValue {
    Reflect::get(&js_sys::global(), &name.into()).expect("the global object is an object")
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        match error {
            Error::Invalid { key, .. } => {
                Reflect::set(&thrown, &"key".into(), &key.into()).expect("an error is an object");
            }
            Error::Stalled { .. } => thrown.set_name("StallError"),
        }
        thrown.into()
    }
}

/// `String(value)`, or "an object" if that throws, as it does for an object with no prototype.
fn text_of(value: &JsValue) -> String {
    let text = STRING.with(|string| string.call1(&JsValue::UNDEFINED, value));
    text.ok().and_then(|text| text.as_string()).unwrap_or_else(|| "an object".into())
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
    for entry in Object::entries(object.unchecked_ref::<Object>()) {
        let entry: Array = entry.unchecked_into();
        let key = text_of(&entry.get(0));
        let value = &entry.get(1);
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
    Array::from(array).to_vec().iter().map(write).collect::<Vec<_>>().join(separator)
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

/// A number of copies. The copies themselves check that it is in range.
pub fn copies(value: &JsValue) -> Result<u64> {
    steps("copies", value).map_err(|_| refuse_count(&text_of(value)))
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
    let now = || PERFORMANCE.with(Performance::now);
    let deadline = now() + milliseconds;
    Ok(move || deadline.is_infinite() || now() < deadline)
}

/// A struct whose fields are all whole numbers.
pub fn whole_numbers<T>(name: &str, object: &Ts<T>) -> Result<T>
where
    T: Tsify<JsType: Clone> + DeserializeOwned,
{
    object.to_rust().map_err(|_| Error::invalid(name, "must be made of whole numbers, 0 or more"))
}

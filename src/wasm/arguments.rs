//! Checking what JavaScript passes in, and throwing when it will not do.

use crate::error::{Error, Result};
use crate::keys::escape_name;
use crate::process::{MAX_STEP, Model};
use crate::setup::Setup;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// The same global in a page, a worker and Node.js.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static PERFORMANCE: web_sys::Performance;

    #[wasm_bindgen(js_name = String, catch)]
    fn stringify(value: &JsValue) -> std::result::Result<String, JsValue>;
}

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        match error {
            Error::Invalid { key, .. } => drop(Reflect::set(&thrown, &"key".into(), &key.into())),
            Error::Stalled { .. } => thrown.set_name("StallError"),
        }
        thrown.into()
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
    for entry in Object::entries(object.unchecked_ref()).iter().map(Array::unchecked_from_js) {
        let (key, value) = (text_of(&entry.get(0)), entry.get(1));
        if key == "seed" && value.as_f64().is_some_and(|seed| seed >= (1u64 << 53) as f64) {
            return Err(Error::invalid(
                key,
                "has lost digits as a number; pass a string or a BigInt",
            ));
        }
        let item = |item: JsValue| match item.dyn_into::<Array>() {
            Ok(pair) => pair.join("-").into(),
            Err(single) => escape_name(&text_of(&single)),
        };
        match value.dyn_ref::<Array>() {
            Some(list) => {
                pairs.push((key, list.iter().map(item).collect::<Vec<String>>().join(",")))
            }
            None if value.is_undefined() => {}
            None => pairs.push((key, text_of(&value))),
        }
    }
    Ok(pairs)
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
    let now = || PERFORMANCE.with(web_sys::Performance::now);
    let deadline = now() + milliseconds;
    Ok(move || deadline.is_infinite() || now() < deadline)
}

pub fn plain<T: serde::de::DeserializeOwned>(name: &str, value: JsValue) -> Result<T> {
    serde_wasm_bindgen::from_value(value)
        .map_err(|_| Error::invalid(name, "must be made of whole numbers, 1 or more"))
}

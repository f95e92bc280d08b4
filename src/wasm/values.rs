//! Making JavaScript values. The few built-ins that this takes are named here: `js-sys` names them
//! all, and would be a quarter of a first build.

use serde::Serialize;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = JSON)]
    fn parse(text: &str) -> JsValue;

    #[wasm_bindgen(js_namespace = Reflect)]
    fn set(object: &JsValue, name: &str, value: &JsValue);
}

/// Plain objects and arrays, with `null` for `None`.
pub fn to_js(value: &impl Serialize) -> JsValue {
    let mut serializer = serde_json::Serializer::with_formatter(Vec::new(), StandardDigits);
    value.serialize(&mut serializer).expect("plain data converts");
    parse(str::from_utf8(&serializer.into_inner()).expect("JSON is UTF-8"))
}

/// Spares the download a second way to print a double.
struct StandardDigits;

impl serde_json::ser::Formatter for StandardDigits {
    fn write_f64<W: ?Sized + std::io::Write>(
        &mut self,
        out: &mut W,
        value: f64,
    ) -> std::io::Result<()> {
        write!(out, "{value}")
    }
}

/// For members that JSON cannot carry, such as typed arrays.
pub fn with_members(object: JsValue, members: &[(&str, JsValue)]) -> JsValue {
    members.iter().for_each(|(name, value)| set(&object, name, value));
    object
}

pub fn object(members: &[(&str, JsValue)]) -> JsValue {
    with_members(parse("{}"), members)
}

/// A setup's keys, in their order.
pub fn keys_to_js(pairs: Vec<(&str, String)>) -> JsValue {
    object(&pairs.into_iter().map(|(key, value)| (key, value.into())).collect::<Vec<_>>())
}

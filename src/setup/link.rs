//! The part of an address after its `#`.

use super::{PageKey, PageKeyRule, page_keys};
use crate::error::{Error, Result};
use crate::keys::{check_once, quote, whole};
use crate::process::MAX_STEP;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};

const VERSION: &str = "1";

/// The characters that are percent-encoded. Lists such as `5-40,17-58` stay readable.
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b',').remove(b'.').remove(b'_');

/// A link's keys, sorted into those of the setup, still unchecked, and those of the page.
#[derive(serde::Serialize)]
#[cfg_attr(target_arch = "wasm32", derive(tsify::Tsify))]
pub struct Link {
    pub setup: Vec<(String, String)>,
    pub page: Vec<(String, String)>,
}

impl Link {
    /// Takes a whole address or just its fragment. A link without `v` is of version 1.
    pub fn parse(text: &str) -> Result<Self> {
        let whole_address = text.contains("://") && !text.contains('=');
        let fragment = text
            .split_once('#')
            .map_or(if whole_address { "" } else { text }, |(_, fragment)| fragment);
        let mut setup = Vec::new();
        let mut page = Vec::new();
        for (key, value) in form_urlencoded::parse(fragment.as_bytes()).into_owned() {
            if key == "v" {
                check_version(&value)?;
                continue;
            }
            match page_keys().iter().find(|page_key| page_key.matches(&key)) {
                Some(PageKey { name, rule: PageKeyRule::Step, .. }) => {
                    page.push((key, whole(name, &value, 0..=MAX_STEP, "")?.to_string()));
                }
                Some(_) => page.push((key, value)),
                None => setup.push((key, value)),
            }
        }
        check_once(page.iter().map(|(key, _)| key.as_str()))?;
        Ok(Self { setup, page })
    }

    pub fn format<K: AsRef<str>>(pairs: impl IntoIterator<Item = (K, String)>) -> String {
        let write = |(key, value): (K, String)| {
            format!("&{}={}", key.as_ref(), utf8_percent_encode(&value, ESCAPED))
        };
        format!("v={VERSION}{}", pairs.into_iter().map(write).collect::<String>())
    }
}

fn check_version(version: &str) -> Result<()> {
    if version == VERSION {
        return Ok(());
    }
    let cause =
        format!("this release of dtsep reads links of version {VERSION}, not {}", quote(version));
    Err(Error::invalid("v", cause))
}

//! The address bar.

use leptos::prelude::window;
use wasm_bindgen::JsValue;

use crate::{
    address::{Address, Parameters},
    i18n::Language,
};

/// The parameters before the `#`.
pub fn search() -> Parameters {
    Parameters::parse(&window().location().search().unwrap_or_default())
}

pub fn hash() -> String {
    window().location().hash().unwrap_or_default()
}

/// The page's own address, up to its `?`.
fn base() -> String {
    let href = window().location().href().unwrap_or_default();
    href.split(['?', '#']).next().unwrap_or_default().to_owned()
}

/// Shows `url` without loading it. Where history is refused the bar stays as it was, and the page goes on.
fn show(url: &str, new_entry: bool) {
    if let Ok(history) = window().history() {
        let _ = if new_entry {
            history.push_state_with_url(&JsValue::NULL, "", Some(url))
        } else {
            history.replace_state_with_url(&JsValue::NULL, "", Some(url))
        };
    }
}

/// Shows `address` as a new entry in the history. An embedded page adds none: they would be its host's.
pub fn push(address: &Address) {
    let next = format!("#{address}");
    show(&next, next != hash() && !super::frame::is_embedded());
}

/// Shows `address` in place of the current one.
pub fn replace(address: &Address) {
    show(&format!("#{address}"), false);
}

/// The whole URL of `address`, in the current language.
pub fn link_to(address: &Address, embedded: bool) -> String {
    format!("{}?{}lang={}#{address}", base(), if embedded { "embed&" } else { "" }, Language::current().code())
}

pub fn is_from_disk() -> bool {
    base().starts_with("file:")
}

pub fn set_search(parameters: &Parameters) {
    show(&format!("{}{parameters}{}", base(), hash()), false);
}

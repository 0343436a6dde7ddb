//! Life inside another page's frame.

use js_sys::{Object, Reflect};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

use super::location;

thread_local! {
    static MAY_BE_BLOCKED: ArcRwSignal<bool> = ArcRwSignal::new(false);
}

/// Whether the address has `?embed`.
pub fn is_embedded() -> bool {
    location::search().get("embed").is_some()
}

fn parent() -> Option<web_sys::Window> {
    window().parent().ok()?.filter(|parent| *parent != window())
}

pub fn object(fields: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in fields {
        let _ = Reflect::set(&object, &(*name).into(), value);
    }
    object.into()
}

/// Posts a message to the page that has embedded this one, whatever its origin.
pub fn tell_parent(fields: &[(&str, JsValue)]) {
    parent().filter(|_| is_embedded()).inspect(|parent| _ = parent.post_message(&object(fields), "*"));
}

/// Notes that a download or printing was asked for. A sandboxed frame refuses those without a word.
pub fn note_attempt() {
    MAY_BE_BLOCKED.with(|signal| signal.set(parent().is_some()));
}

pub fn may_be_blocked() -> ArcRwSignal<bool> {
    MAY_BE_BLOCKED.with(Clone::clone)
}

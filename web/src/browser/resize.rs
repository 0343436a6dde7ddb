//! Following an element's size.

use leptos::prelude::StoredValue;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};

struct Watcher {
    observer: ResizeObserver,
    _callback: Closure<dyn Fn()>,
}

impl Drop for Watcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// Calls back now and after each change of size, for as long as the current view lives.
pub fn on_resize(element: &Element, callback: impl Fn() + 'static) {
    callback();
    let callback = Closure::<dyn Fn()>::new(callback);
    if let Ok(observer) = ResizeObserver::new(callback.as_ref().unchecked_ref()) {
        observer.observe(element);
        StoredValue::new_local(Watcher { observer, _callback: callback });
    }
}

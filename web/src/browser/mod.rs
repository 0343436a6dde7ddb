//! What the page needs from the browser. Any of it may be refused, in a sandboxed frame or a private window.

pub mod download;
pub mod files;
pub mod location;
pub mod picking;
pub mod resize;
pub mod storage;
pub mod worker;

use std::cell::OnceCell;

use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// What the boot script provides.
    pub type Host;

    /// Starts a worker that runs this same module.
    #[wasm_bindgen(method, catch)]
    fn spawn(this: &Host) -> Result<web_sys::Worker, JsValue>;

    /// Starts a job in the module that handles files, and returns the function that cancels it.
    #[wasm_bindgen(method, js_name = fileJob)]
    fn file_job(this: &Host, request: &JsValue, reply: &js_sys::Function) -> js_sys::Function;
}

thread_local! {
    static HOST: OnceCell<Host> = const { OnceCell::new() };
}

pub fn set_host(host: Host) {
    HOST.with(|cell| drop(cell.set(host)));
}

fn with_host<T>(action: impl FnOnce(&Host) -> Option<T>) -> Option<T> {
    HOST.with(|cell| action(cell.get()?))
}

/// An object's property, if it is a string.
fn text_of(value: &JsValue, name: &str) -> Option<String> {
    js_sys::Reflect::get(value, &name.into()).ok()?.as_string()
}

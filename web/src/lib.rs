//! Opora's page. A folder holds each page; its plain model types are tested without a browser, and its views only render.

#[macro_use]
mod i18n;

mod address;
mod app;
mod browser;
mod charts;
mod compare;
mod components;
mod tableau;

use wasm_bindgen::prelude::*;

/// Draws the page into `#app`. The boot script calls it with the means to make workers.
#[wasm_bindgen]
pub fn start(host: browser::Host) {
    std::panic::set_hook(Box::new(|panic| leptos::logging::error!("{panic}")));
    browser::set_host(host);
    if let Some(root) = leptos::prelude::document().get_element_by_id("app") {
        leptos::mount::mount_to(root.unchecked_into(), app::app).forget();
    }
}

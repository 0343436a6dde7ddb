//! Opora's page. A folder holds each page; its plain model types are tested without a browser, and its views only render.
//!
//! `opora-pages` links this crate twice, once from each function here. What one cannot reach stays out of its module.

#[macro_use]
mod i18n;

mod address;
mod app;
mod browser;
mod charts;
mod compare;
mod components;
mod reading;
mod solve;
mod tableau;

use leptos::prelude::IntoAny;
use wasm_bindgen::JsValue;

pub use self::browser::Host;
use self::{app::Pages, compare::Compare, solve::Solve};

/// Mounts the Compare page, and returns the JavaScript function that shows or hides it.
pub fn start_compare(host: Host) -> JsValue {
    app::mount(host, &i18n::COMPARE_TEXTS, || {
        let compare = Compare::new();
        Pages {
            open: Box::new(move |address| compare.open(&address.parameters)),
            view: Box::new(move |_| compare.view().into_any()),
        }
    })
}

/// Mounts the other pages, and returns the JavaScript function that shows or hides them.
pub fn start_solve(host: Host) -> JsValue {
    app::mount(host, &i18n::ALL_TEXTS, || {
        let solve = Solve::new();
        Pages { open: Box::new(move |address| solve.open(&address.parameters)), view: Box::new(move |_| solve.view()) }
    })
}

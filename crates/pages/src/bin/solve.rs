//! The module of every page but Compare.

use wasm_bindgen::prelude::*;

/// See `web/scripts/glue.d.ts`.
#[wasm_bindgen]
pub fn start(host: opora_web::Host) -> JsValue {
    opora_web::start_solve(host)
}

fn main() {}

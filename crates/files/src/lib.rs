//! The WebAssembly module that Opora's page loads on demand, so that the first load carries no code for files.
//!
//! Its messages are in `opora_engine::files`.

mod document;

use js_sys::Function;
use opora_engine::{
    files::{Reply, Request},
    worker::message,
};
use opora_formats::document::Document;
use wasm_bindgen::prelude::*;

/// Progress is posted in steps no smaller than this.
const PROGRESS_STEP: f64 = 0.02;

/// Works through one request, calling `post` with each reply.
///
/// # Errors
/// If `post` throws.
#[wasm_bindgen]
pub fn serve(request: JsValue, post: &Function) -> Result<(), JsValue> {
    let send = |reply: Reply| post.call1(&JsValue::NULL, &message(&reply)?).map(drop);
    let mut posted = 0.0;
    let progress = |share: f64| {
        if share - posted >= PROGRESS_STEP {
            posted = share;
            // The job does not depend on being heard.
            let _ = send(Reply::Progress(share));
        }
    };
    let written = match serde_wasm_bindgen::from_value(request) {
        Ok(Request::Document { format, title, language, blocks }) => {
            document::write(&Document::new(&title, &language, &blocks), format, progress)
        }
        Err(error) => Err(error.to_string()),
    };
    send(written.map_or_else(Reply::Failed, |bytes| Reply::Written(bytes.into())))
}

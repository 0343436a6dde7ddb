//! The JavaScript side of a job: its messages and its clock.

use js_sys::Function;
use opora_study::Clock;
use serde::Serialize;
use serde_wasm_bindgen::{Serializer, from_value};
use wasm_bindgen::prelude::*;

use crate::jobs::{Job, Reply};

/// Progress is posted no more often than this, so that the page has little to do while a worker is timing.
const PROGRESS_MS: f64 = 100.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = performance, js_name = now)]
    fn performance_now() -> f64;
}

/// `performance.now()`.
pub struct Performance;

impl Clock for Performance {
    fn now(&self) -> f64 {
        performance_now()
    }
}

/// A request or a reply as a value for `postMessage`. Seeds use all 64 bits, so those travel as `BigInt`.
pub fn message(value: &impl Serialize) -> Result<JsValue, JsValue> {
    Ok(value.serialize(&Serializer::new().serialize_large_number_types_as_bigints(true))?)
}

/// Works through one request, calling `post` with each reply.
#[cfg_attr(feature = "serve", wasm_bindgen)]
pub fn serve(request: JsValue, post: &Function) -> Result<(), JsValue> {
    let mut job = Job::Asked(from_value(request)?);
    let mut posted = Performance.now();
    loop {
        let reply: Reply = job.advance(&Performance);
        if reply.is_last() || Performance.now() - posted >= PROGRESS_MS {
            post.call1(&JsValue::NULL, &message(&reply)?)?;
            posted = Performance.now();
        }
        if reply.is_last() {
            return Ok(());
        }
    }
}

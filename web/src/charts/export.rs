//! Saving a chart as a picture.

use leptos::prelude::document;
use opora_report::chart::{Chart, Figure};
use plotters_canvas::CanvasBackend;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

use super::palette;
use crate::browser::download;

pub fn save_svg(chart: &Chart, name: &str) -> Option<()> {
    download::save(&format!("opora-{name}.svg"), Figure::new(chart).to_svg(&palette()?)?.as_bytes());
    Some(())
}

pub fn save_png(chart: &Chart, name: &str) -> Option<()> {
    let (figure, canvas) =
        (Figure::new(chart), document().create_element("canvas").ok()?.unchecked_into::<HtmlCanvasElement>());
    canvas.set_width(figure.size.0);
    canvas.set_height(figure.size.1);
    figure.paint(CanvasBackend::with_canvas_object(canvas.clone())?, &palette()?)?;
    download::save_url(&format!("opora-{name}.png"), &canvas.to_data_url().ok()?);
    Some(())
}

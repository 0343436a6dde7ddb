//! A chart as a file of its own, with its title and its legend.

use leptos::prelude::document;
use plotters_canvas::CanvasBackend;
use plotters_svg::SVGBackend;
use wasm_bindgen::JsCast;
use web_sys::HtmlCanvasElement;

use super::{
    Chart,
    layout::{Anchor, Drawing, FONT, Pen, Shape, text_width},
    paint::{Palette, paint},
};
use crate::browser::download;

const WIDTH: f64 = 800.0;
const PLOT_HEIGHT: f64 = 420.0;
const MARGIN: f64 = 16.0;
/// Pixels to a CSS pixel: fine enough for print, and for plotters' whole coordinates.
const DENSITY: f64 = 3.0;

/// The drawing, and its size in pixels.
fn framed(chart: &Chart) -> (Drawing, (u32, u32)) {
    let mut drawing = Drawing::within(chart, WIDTH, 3.0 * FONT, PLOT_HEIGHT);
    drawing.text(&chart.title, (WIDTH / 2.0, 1.6 * FONT), Anchor::Middle);
    let (mut x, mut y) = (MARGIN, PLOT_HEIGHT + FONT);
    for series in &chart.series {
        let width = text_width(&series.name) + 3.0 * FONT;
        if x + width > WIDTH {
            (x, y) = (MARGIN, y + 1.6 * FONT);
        }
        drawing.marker(series.ink, (x + 6.0, y), 6.0, Pen::Ink(series.ink));
        drawing.text(&series.name, (x + 16.0, y), Anchor::Start);
        x += width;
    }
    let height = y + MARGIN;
    drawing.shapes.insert(
        0,
        Shape::Polygon { points: vec![(0.0, 0.0), (WIDTH, 0.0), (WIDTH, height), (0.0, height)], pen: Pen::Paper },
    );
    (drawing, ((WIDTH * DENSITY) as u32, (height * DENSITY) as u32))
}

pub fn save_svg(chart: &Chart, name: &str) -> Option<()> {
    let ((drawing, size), mut svg) = (framed(chart), String::new());
    // Plotters draws an SVG's type smaller than it is asked to, by this much.
    paint(SVGBackend::with_string(&mut svg, size), &drawing, &Palette::of_page()?, DENSITY, 1.24)?;
    download::save(&format!("opora-{name}.svg"), svg.as_bytes());
    Some(())
}

pub fn save_png(chart: &Chart, name: &str) -> Option<()> {
    let ((drawing, size), canvas) =
        (framed(chart), document().create_element("canvas").ok()?.unchecked_into::<HtmlCanvasElement>());
    canvas.set_width(size.0);
    canvas.set_height(size.1);
    paint(CanvasBackend::with_canvas_object(canvas.clone())?, &drawing, &Palette::of_page()?, DENSITY, 1.0)?;
    download::save_url(&format!("opora-{name}.png"), &canvas.to_data_url().ok()?);
    Some(())
}

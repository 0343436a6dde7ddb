//! The Methods page: the model, each method and each criterion, with something to try beside each.

mod dials;
mod stepper;

use leptos::prelude::*;
use opora_core::Method;
use opora_formats::document::Block;

use crate::{
    components::{blocks, button, group, section},
    i18n::{dynamic, method_label},
};

fn paragraphs(texts: impl IntoIterator<Item = String>) -> AnyView {
    blocks(&texts.into_iter().map(Block::Paragraph).collect::<Vec<_>>())
}

pub fn view() -> AnyView {
    let start = |&method: &Method| {
        let about = paragraphs([dynamic("rule", method.name()), dynamic("about", method.name())]);
        (method.name(), method_label(method), vec![about, stepper::view(method, false)])
    };
    let model =
        ("model", t!("model-title"), vec![paragraphs([t!("model-1"), t!("model-2"), t!("model-3")]), dials::plan()]);
    let potentials = vec![
        paragraphs([t!("potentials-1"), t!("potentials-2"), t!("potentials-3")]),
        stepper::view(Method::Northwest, true),
    ];
    let last = [
        ("potentials", t!("potentials-title"), potentials),
        ("criteria", t!("criteria-title"), vec![paragraphs([t!("criteria-1"), t!("criteria-2")]), dials::criteria()]),
    ];
    let parts: Vec<_> = [model].into_iter().chain(Method::ALL.iter().map(start)).chain(last).collect();

    // The address's `#` is taken by the route, so the contents scroll by themselves.
    let jump = |(id, title, _): &(&'static str, String, _)| {
        let id = *id;
        button(title.clone(), move || {
            document().get_element_by_id(id).iter().for_each(web_sys::Element::scroll_into_view);
        })
    };
    let top =
        [blocks(&[Block::Heading(1, t!("methods-title"))]), group("actions tools", parts.iter().map(jump).collect())];
    top.into_iter()
        .chain(parts.into_iter().map(|(id, title, children)| section(id, title, children)))
        .collect::<Vec<_>>()
        .into_any()
}

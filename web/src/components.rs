//! Small pieces of interface that every page uses.
//!
//! Each public function boxes its closures and hands them to a plain one, so that its view is compiled only once.

use std::sync::Arc;

use leptos::prelude::*;
use opora_formats::document::{Block, to_html_fragment};

type Getter<T> = Arc<dyn Fn() -> T + Send + Sync>;
type Setter<T> = Arc<dyn Fn(T) + Send + Sync>;

/// Worded blocks. The HTML writer escapes all their text.
pub fn blocks(blocks: &[Block]) -> AnyView {
    view! { <div class="document" inner_html=to_html_fragment(blocks)></div> }.into_any()
}

/// A part of the page that is drawn afresh whenever a signal that it reads changes.
pub fn live(draw: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn view(draw: Getter<AnyView>) -> AnyView {
        (move || draw()).into_any()
    }
    view(Arc::new(draw))
}

/// Blocks that follow the signals they are worded from.
pub fn live_blocks(word: impl Fn() -> Vec<Block> + Send + Sync + 'static) -> AnyView {
    live(move || blocks(&word()))
}

/// Children in a `div` of this class.
pub fn group(class: &'static str, children: Vec<AnyView>) -> AnyView {
    view! { <div class=class>{children}</div> }.into_any()
}

/// A titled part of a page.
pub fn section(id: &'static str, title: String, children: Vec<AnyView>) -> AnyView {
    view! { <section id=id><h2>{title}</h2>{children}</section> }.into_any()
}

/// A message that is announced when it appears.
pub fn alert(message: impl Fn() -> Option<String> + Send + Sync + 'static) -> AnyView {
    fn view(message: Getter<Option<String>>) -> AnyView {
        view! { <div role="alert">{move || message().map(|text| view! { <p class="alert">{text}</p> })}</div> }
            .into_any()
    }
    view(Arc::new(message))
}

pub fn button(label: String, press: impl Fn() + Send + Sync + 'static) -> AnyView {
    fn view(label: String, press: Getter<()>) -> AnyView {
        view! { <button type="button" on:click=move |_| press()>{label}</button> }.into_any()
    }
    view(label, Arc::new(press))
}

/// A fold whose content is only made while it is open.
pub fn fold(title: String, open: RwSignal<bool>, content: impl Fn() -> AnyView + Send + Sync + 'static) -> AnyView {
    fn view(title: String, open: RwSignal<bool>, content: Getter<AnyView>) -> AnyView {
        let toggled = move |event| open.set(event_target::<web_sys::Element>(&event).has_attribute("open"));
        let is_open = Memo::new(move |_| open.get());
        view! {
            <details open=move || is_open.get() on:toggle=toggled>
                <summary>{title}</summary>
                {move || is_open.get().then(|| untrack(|| content()))}
            </details>
        }
        .into_any()
    }
    view(title, open, Arc::new(content))
}

/// A labelled text box, with its error below it.
pub fn text_field(
    id: &'static str,
    label: String,
    value: impl Fn() -> String + Send + Sync + 'static,
    set: impl Fn(String) + Send + Sync + 'static,
    error: impl Fn() -> Option<String> + Send + Sync + 'static,
) -> AnyView {
    fn view(
        id: &'static str,
        label: String,
        value: Getter<String>,
        set: Setter<String>,
        error: Getter<Option<String>>,
    ) -> AnyView {
        let error = Memo::new(move |_| error());
        view! {
            <div class="field">
                <label for=id>{label}</label>
                <input id=id type="text" autocomplete="off" spellcheck="false" prop:value=move || value()
                    aria-invalid=move || error.read().is_some().to_string() aria-describedby=format!("{id}-error")
                    on:input=move |event| set(event_target_value(&event)) />
                <p id=format!("{id}-error") class="error" role="alert">{move || error.get()}</p>
            </div>
        }
        .into_any()
    }
    view(id, label, Arc::new(value), Arc::new(set), Arc::new(error))
}

pub fn checkbox(
    label: AnyView,
    checked: impl Fn() -> bool + Send + Sync + 'static,
    set: impl Fn(bool) + Send + Sync + 'static,
) -> AnyView {
    fn view(label: AnyView, checked: Getter<bool>, set: Setter<bool>) -> AnyView {
        view! {
            <label class="check">
                <input type="checkbox" prop:checked=move || checked() on:change=move |event| set(event_target_checked(&event)) />
                {label}
            </label>
        }
        .into_any()
    }
    view(label, Arc::new(checked), Arc::new(set))
}

/// A row of buttons of which one is pressed.
pub fn choices(
    label: String,
    options: Vec<String>,
    chosen: impl Fn() -> usize + Send + Sync + 'static,
    choose: impl Fn(usize) + Send + Sync + 'static,
) -> AnyView {
    fn view(label: String, options: Vec<String>, chosen: &Getter<usize>, choose: &Setter<usize>) -> AnyView {
        let option = |(at, text): (usize, String)| {
            let (chosen, choose) = (chosen.clone(), choose.clone());
            let pressed = move || (chosen() == at).to_string();
            view! { <button type="button" aria-pressed=pressed on:click=move |_| choose(at)>{text}</button> }
        };
        let options = options.into_iter().enumerate().map(option).collect_view();
        view! { <div class="choices" role="group" aria-label=label>{options}</div> }.into_any()
    }
    view(label, options, &(Arc::new(chosen) as _), &(Arc::new(choose) as _))
}

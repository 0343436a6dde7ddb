//! The frame round the pages: the header, the language switch and the footer.

use leptos::{ev, prelude::*};

use crate::{
    address::{Address, Page},
    browser::{location, storage},
    charts,
    compare::Compare,
    components::alert,
    i18n::{Language, dynamic},
};

const LANGUAGE_KEY: &str = "opora.language";
const ARTICLE: &str = "https://doi.org/10.53364/24138614_2026_41_2_8";

/// The address's language, else the one last chosen, else the browser's.
fn first_language() -> Language {
    let asked = location::search().get("lang").map(str::to_owned);
    let browser = window().navigator().languages().to_vec().into_iter().filter_map(|tag| tag.as_string());
    let mut tags = asked.into_iter().chain(storage::load(LANGUAGE_KEY)).chain(browser);
    tags.find_map(|tag| Language::from_tag(&tag)).unwrap_or_default()
}

fn language_switch(language: RwSignal<Language>) -> impl IntoView {
    let button = move |choice: Language| {
        let choose = move |_| {
            storage::save(LANGUAGE_KEY, choice.code());
            location::set_search(&location::search().with("lang", choice.code()));
            choice.make_current();
            language.set(choice);
        };
        let pressed = move || (language.get() == choice).to_string();
        view! { <button type="button" lang=choice.code() aria-pressed=pressed on:click=choose>{choice.name()}</button> }
    };
    let label = move || language.with(|_| t!("languages"));
    view! { <div class="languages" role="group" aria-label=label>{Language::ALL.map(button)}</div> }
}

fn navigation(page: Page) -> impl IntoView {
    let link = |to: Page| {
        let current = (to == page).then_some("page");
        view! { <a href=format!("#/{}", to.name()) aria-current=current>{dynamic("page", to.name())}</a> }
    };
    view! { <nav aria-label=t!("pages")>{Page::ALL.map(link)}</nav> }
}

fn footer() -> impl IntoView {
    view! {
        <p>{t!("footer-privacy")}</p>
        <p>{t!("footer-article")} " " <a href=ARTICLE rel="noreferrer">{ARTICLE.replace("https://doi.org/", "doi:")}</a></p>
    }
}

pub fn app() -> impl IntoView {
    let language = RwSignal::new(first_language());
    language.get_untracked().make_current();
    let (page, lost) = (RwSignal::new(Page::default()), RwSignal::new(false));
    let compare = Compare::new();

    let follow_address = move || {
        let address = Address::parse(&location::hash());
        lost.set(address.is_none());
        let address = address.unwrap_or_default();
        match address.page {
            Page::Compare => compare.open(&address.parameters),
        }
        if page.get_untracked() != address.page {
            page.set(address.page);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    };
    follow_address();
    window_event_listener(ev::hashchange, move |_| follow_address());

    Effect::new(move || {
        if let Some(root) = document().document_element() {
            let _ = root.set_attribute("lang", language.get().code());
        }
        document().set_title(&t!("title", page = dynamic("page", page.get().name())));
    });

    // Texts are plain strings, so whatever holds them is drawn afresh when the language changes.
    let content = move || {
        language.track();
        let page = page.get();
        untrack(|| match page {
            Page::Compare => compare.view().into_any(),
        })
    };
    view! {
        <style>{charts::marker_styles()}</style>
        <header class="site">
            <a class="brand" href="#/compare">{move || language.with(|_| t!("brand"))}</a>
            {move || language.with(|_| navigation(page.get()))}
            {language_switch(language)}
        </header>
        <main>{alert(move || language.with(|_| lost.get().then(|| t!("no-such-page"))))} {content}</main>
        <footer class="site">{move || language.with(|_| footer())}</footer>
    }
}

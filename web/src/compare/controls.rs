//! The settings form, and the progress of a run.

use leptos::{ev::SubmitEvent, prelude::*};
use opora_core::Method;
use opora_study::Settings;

use super::{
    Compare,
    form::{Form, Input},
    runner::{Runner, Status},
};
use crate::{
    charts::Ink,
    components::{alert, button, checkbox, text_field},
    i18n::{dynamic, method_label},
};

pub fn form(compare: Compare) -> AnyView {
    let Compare { form, faults, .. } = compare;
    let error = move |input| faults.read().iter().find(|fault| fault.input() == input).map(super::form::Fault::message);
    let field = move |input: Input| {
        let (value, set) = (move || form.read().get(input).to_owned(), move |text| form.write().set(input, text));
        text_field(input.name(), dynamic("input", input.name()), value, set, move || error(input))
    };
    let method = move |&method: &Method| {
        let label = Ink::of(method).label(method_label(method));
        checkbox(label, move || form.read().has(method), move |included| form.write().include(method, included))
    };
    let submit = move |event: SubmitEvent| {
        event.prevent_default();
        compare.submit();
    };
    let reset = move || {
        form.set(Form::of(&Settings::default()));
        compare.submit();
    };
    view! {
        <form class="panel" on:submit=submit>
            <div class="fields">{[Input::Sizes, Input::Count, Input::Costs, Input::Amounts, Input::Seed].map(field)}</div>
            <fieldset id="methods" aria-describedby="methods-error">
                <legend>{dynamic("input", Input::Methods.name())}</legend>
                {Method::ALL.iter().map(method).collect_view()}
                <p id="methods-error" class="error" role="alert">{move || error(Input::Methods)}</p>
            </fieldset>
            <div class="actions">
                <button type="submit" class="primary">{t!("run")}</button>
                {button(t!("run-article"), reset)}
            </div>
        </form>
    }
    .into_any()
}

pub fn progress(runner: Runner) -> AnyView {
    let share = move || match runner.status.get() {
        Status::Solving(share) | Status::Timing(share) => Some(share),
        Status::Done | Status::Stopped => None,
    };
    let running = Memo::new(move |_| share().is_some());
    let stage = Memo::new(move |_| match runner.status.get() {
        Status::Solving(_) => ("solving", t!("status-solving")),
        Status::Timing(_) => ("timing", t!("status-timing")),
        Status::Done => ("done", t!("status-done")),
        Status::Stopped => ("stopped", t!("status-stopped")),
    });
    let bar = move || {
        let cancel = button(t!("cancel"), move || runner.cancel());
        view! { <progress aria-labelledby="status" value=move || share().unwrap_or(1.0)></progress> {cancel} }
    };
    view! {
        <div class="status" data-status=move || stage.read().0>
            <span id="status" role="status">{move || stage.get().1}</span>
            {move || running.get().then(bar)}
        </div>
        {alert(move || runner.failure.get().map(|cause| t!("worker-died", cause = cause)))}
    }
    .into_any()
}

//! The answer on the page.

use leptos::prelude::*;
use opora_core::{Method, compare};
use opora_formats::document::Block;

use super::{Question, flow, headline, plan_table, remarks, shipping, starts};
use crate::{
    components::{blocks, button, choices, group, live, live_blocks, section, working},
    solve::{
        Solve,
        large::Starts,
        status::{Status, Trouble},
    },
};

/// The page lists no more shipments than this; a download has them all.
const MOST_LISTED: usize = 200;

fn details(status: &Status) -> Option<AnyView> {
    let ((solved, names), worked) = (status.answer()?, status.worked());
    let problem = worked.as_ref().map(|worked| &*worked.problem);
    let mut parts = Vec::new();
    if let Some(optimum) = solved.optimum() {
        let plan = problem.map(|problem| plan_table(t!("answer-plan"), problem, names, optimum));
        let is_wide = problem.is_none_or(|problem| problem.columns() > 5);
        parts.push(group(
            if is_wide { "wide" } else { "" },
            vec![blocks(&[plan.unwrap_or_else(|| Block::Note(t!("answer-in-sheet")))])],
        ));
        parts.push(group("list", vec![blocks(&shipping(solved, names, MOST_LISTED))]));
        parts.push(flow::view(optimum, names));
    }
    parts.push(blocks(&remarks(solved, names, problem)));
    Some(group("pair", parts))
}

fn starting_methods(solve: Solve) -> Option<AnyView> {
    let status = solve.status.get();
    let maximize = status.answer()?.0.maximize;
    let found = match status.worked() {
        Some(worked) => Starts::Done(compare(&worked.problem, Method::ALL).ok()?),
        None => solve.large.starts.get(),
    };
    Some(match found {
        Starts::NotAsked => {
            group("actions", vec![button(t!("starts-compare"), move || solve.large.compare(&solve.draft.read()))])
        }
        Starts::Running => {
            working(t!("starts-running"), move || solve.large.progress.get(), move || solve.large.cancel())
        }
        Starts::Done(comparison) => group("starts", vec![blocks(&[starts(&comparison, maximize)])]),
    })
}

pub fn answer(solve: Solve) -> AnyView {
    let finding = Memo::new(move |_| match &*solve.status.read() {
        Status::Trouble(trouble) => ("trouble", trouble.message(&solve.draft.read())),
        status => status
            .answer()
            .map_or_else(|| ("solving", t!("solving")), |(solved, names)| ("done", headline(solved, names))),
    });
    let can_retry =
        Memo::new(move |_| matches!(*solve.status.read(), Status::Trouble(Trouble::Cancelled | Trouble::Failed(_))));
    let is_solving = Memo::new(move |_| finding.read().0 == "solving");
    let controls = live(move || {
        if is_solving.get() {
            return working(String::new(), move || solve.large.progress.get(), move || solve.large.cancel());
        }
        can_retry.get().then(|| button(t!("solve-again"), move || solve.large.follow(&solve.draft.read()))).into_any()
    });
    view! {
        <section id="answer" aria-label=t!("answer-title")>
            <p id="finding" class="finding" role="status" data-status=move || finding.read().0>{move || finding.get().1}</p>
            {controls}
            {live(move || details(&solve.status.read()).into_any())}
            {live(move || starting_methods(solve).into_any())}
        </section>
    }
    .into_any()
}

pub fn what_if(solve: Solve) -> AnyView {
    let asked = RwSignal::new(0);
    solve.with_worked(move |worked| {
        let answer = move || {
            let blocks = Question::ALL[asked.get()].blocks(&worked.read());
            if blocks.is_empty() { vec![Block::Paragraph(t!("what-if-no-plan"))] } else { blocks }
        };
        let questions = choices(
            t!("what-if-title"),
            Question::ALL.map(Question::title).into(),
            move || asked.get(),
            move |at| asked.set(at),
        );
        section("what-if", t!("what-if-title"), vec![questions, live_blocks(answer)])
    })
}

//! Taking the solution away: a link, a printout, or a document.

use leptos::prelude::*;
use opora_engine::files::{Format, Request};
use opora_formats::document::Block;

use super::{Solve, answer};
use crate::{
    address::{Address, Page},
    browser::{files::FileJob, location},
    components::{button, button_if, copy_field, group, live, printout, section},
    i18n::Language,
};

/// Longer addresses do not survive mail and messengers.
const LONGEST_LINK: usize = 16_000;

/// The whole worked solution; nothing while there is no answer.
fn document(solve: Solve) -> Vec<Block> {
    let (status, options) = (solve.status.get_untracked(), solve.options.get_untracked());
    let Some((solved, names)) = status.answer() else { return Vec::new() };
    let mut blocks = vec![Block::Heading(1, t!("document-title"))];
    let worked = status.worked();
    blocks.extend(worked.iter().map(|worked| answer::problem_table(&worked.problem, names)));
    blocks.extend([Block::Heading(2, t!("answer-title")), Block::Paragraph(answer::headline(solved, names))]);
    blocks.extend(
        worked
            .as_ref()
            .zip(solved.optimum())
            .map(|(worked, optimum)| answer::plan_table(t!("answer-plan"), &worked.problem, names, optimum)),
    );
    blocks.extend(answer::shipping(solved, names, usize::MAX));
    blocks.extend(answer::remarks(solved, names, worked.as_ref().map(|worked| &*worked.problem)));
    if let Some(worked) = worked {
        blocks.push(Block::Heading(2, t!("walk-title")));
        blocks.extend(worked.frames.iter().flat_map(|&frame| worked.telling(&options).frame(frame)));
        let what_if: Vec<_> = answer::Question::ALL.into_iter().flat_map(|question| question.blocks(&worked)).collect();
        blocks.extend((!what_if.is_empty()).then(|| Block::Heading(2, t!("what-if-title"))));
        blocks.extend(what_if);
    }
    blocks
}

fn link(solve: Solve) -> Result<String, String> {
    let address = solve.parameters().map(|parameters| location::link_to(&Address { page: Page::Solve, parameters }));
    address.filter(|link| link.len() <= LONGEST_LINK).ok_or_else(|| t!("link-would-be-too-long"))
}

pub fn view(solve: Solve) -> AnyView {
    let (job, shared) = (FileJob::new(), RwSignal::new(None));
    // A link shown for an older table or step would mislead.
    Effect::new(move || {
        solve.draft.track();
        solve.options.track();
        shared.set(None);
    });
    let answered = move || solve.status.read().answer().is_some();
    let save = move |label, format: Format, name: &'static str| {
        button_if(label, answered, move || {
            let language = Language::current().code().to_owned();
            job.download(
                &Request::Document { format, title: t!("document-title"), language, blocks: document(solve) },
                name,
            );
        })
    };
    let actions = vec![
        button(t!("share-link"), move || shared.set(Some(link(solve)))),
        button_if(t!("print"), answered, || _ = window().print()),
        save(t!("save-word"), Format::Docx, "opora-solution.docx"),
        save(t!("save-latex"), Format::Latex, "opora-solution.tex"),
        save(t!("save-html"), Format::Html, "opora-solution.html"),
    ];
    let shown_link = live(move || shared.get().map(|link| copy_field("link", t!("share-label"), link)).into_any());
    section(
        "keep",
        t!("keep-title"),
        vec![group("actions", actions), shown_link, job.view(), printout(move || document(solve))],
    )
}

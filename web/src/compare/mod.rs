//! The Compare page: runs an experiment and shows what it found.

pub mod article;
mod controls;
mod findings;
pub mod form;
pub mod measure;
mod plots;
mod runner;
mod schedule;
mod tables;
mod view;

use leptos::prelude::*;
use opora_study::{Experiment, Settings};

use self::{
    form::{Fault, Form},
    runner::Runner,
};
use crate::{
    address::{Address, Page, Parameters},
    browser::location,
};

/// The page's state, which outlives its view.
#[derive(Clone, Copy)]
pub struct Compare {
    form: RwSignal<Form>,
    form_open: RwSignal<bool>,
    faults: RwSignal<Vec<Fault>>,
    unknown_version: RwSignal<bool>,
    /// The settings of the latest run.
    settings: StoredValue<Option<Settings>>,
    /// The size whose details are shown, by its place; the last if none was picked.
    chosen_size: RwSignal<Option<usize>>,
    runner: Runner,
}

impl Compare {
    pub fn new() -> Self {
        Self {
            form: RwSignal::new(Form::of(&Settings::default())),
            form_open: RwSignal::new(false),
            faults: RwSignal::new(Vec::new()),
            unknown_version: RwSignal::new(false),
            settings: StoredValue::new(None),
            chosen_size: RwSignal::new(None),
            runner: Runner::new(),
        }
    }

    /// Runs the experiment that an address asks for, unless it is the one on screen.
    pub fn open(self, parameters: &Parameters) {
        let known = form::is_known_version(parameters);
        self.unknown_version.set(!known);
        if known {
            self.form.set(Form::from_parameters(parameters));
        }
        // A bad address leaves the last results; with none yet, the article's experiment stands in.
        let last = self.settings.get_value();
        let asked = self.read_form().filter(|_| known).or_else(|| last.clone()).unwrap_or_default();
        if Some(&asked) != last.as_ref() {
            self.run(asked);
        }
    }

    fn submit(self) {
        if let Some(settings) = self.read_form() {
            self.unknown_version.set(false);
            location::push(&Address { page: Page::Compare, parameters: Form::of(&settings).parameters() });
            self.run(settings);
        }
    }

    /// The form's settings. If it has faults, it opens to show them.
    fn read_form(self) -> Option<Settings> {
        let read = self.form.read_untracked().settings();
        self.faults.set(read.clone().err().unwrap_or_default());
        if read.is_err() {
            self.form_open.set(true);
        }
        read.ok()
    }

    fn run(self, settings: Settings) {
        if let Ok(experiment) = Experiment::new(settings.clone()) {
            self.settings.set_value(Some(settings));
            self.chosen_size.set(None);
            self.runner.start(experiment);
        }
    }
}

//! Drives a [`Schedule`] with workers, and publishes its results as signals.

use std::sync::Arc;

use leptos::prelude::*;
use opora_core::Method;
use opora_engine::{
    jobs::{Problems, Reply, Request},
    worker::Performance,
};
use opora_study::{Clock, Experiment, Timing};

use super::{
    article,
    schedule::{Schedule, Task},
};
use crate::browser::worker::Worker;

/// Partial results are drawn no more often than this.
const PUBLISH_MS: f64 = 400.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Status {
    Solving(f64),
    Timing(f64),
    Done,
    /// Cancelled, or given up after a failure.
    Stopped,
}

#[derive(Default)]
struct Run {
    schedule: Option<Schedule>,
    workers: Vec<Worker>,
    published_at: f64,
}

#[derive(Clone, Copy)]
pub struct Runner {
    pub experiment: RwSignal<Option<Arc<Experiment>>>,
    pub status: RwSignal<Status>,
    /// Why a worker died during this run.
    pub failure: RwSignal<Option<String>>,
    /// The four methods' times on the article's Table 1.
    pub article_timings: RwSignal<Vec<Timing>>,
    run: StoredValue<Run, LocalStorage>,
}

impl Runner {
    pub fn new() -> Self {
        Self {
            experiment: RwSignal::new(None),
            status: RwSignal::new(Status::Stopped),
            failure: RwSignal::new(None),
            article_timings: RwSignal::new(Vec::new()),
            run: StoredValue::new_local(Run { workers: vec![Worker::default()], ..Run::default() }),
        }
    }

    pub fn start(self, experiment: Experiment) {
        self.run.update_value(|run| {
            run.workers.iter().for_each(Worker::cancel);
            (run.schedule, run.published_at) = (Some(Schedule::new(experiment)), Performance.now());
        });
        self.failure.set(None);
        self.advance(false);
    }

    /// Stops the run and keeps what is finished.
    pub fn cancel(self) {
        let mut run = self.run.write_value();
        run.workers.iter().for_each(Worker::cancel);
        if let Some(schedule) = run.schedule.take() {
            self.publish(&schedule.experiment);
            self.status.set(Status::Stopped);
        }
    }

    /// Shows `experiment`, unless it has nothing to show yet: until then the last results stay.
    fn publish(self, experiment: &Experiment) {
        if experiment.groups.iter().any(|group| !group.trials.is_empty()) {
            self.experiment.set(Some(Arc::new(experiment.clone())));
        }
    }

    /// Gives each idle worker a task. `news` says that the results have grown.
    fn advance(self, news: bool) {
        let mut run = self.run.write_value();
        let Run { schedule: Some(schedule), workers, published_at } = &mut *run else { return };
        if news && (schedule.is_timing() || Performance.now() - *published_at > PUBLISH_MS) {
            self.publish(&schedule.experiment);
            *published_at = Performance.now();
        }
        if schedule.is_done() {
            self.status.set(Status::Done);
            self.time_article(&workers[0]);
            run.schedule = None;
            return;
        }
        self.status.set(if schedule.is_timing() { Status::Timing } else { Status::Solving }(schedule.progress()));
        for worker in workers.iter().filter(|worker| !worker.is_busy()) {
            let Some((task, request)) = schedule.next() else { break };
            worker.run(request, move |reply| self.hear(&task, reply));
        }
    }

    fn hear(self, task: &Task, reply: Result<Reply, String>) {
        match reply {
            Err(cause) | Ok(Reply::Failed(cause)) => {
                // A new worker tries once more. A second failure would only repeat.
                let again = self.failure.read_untracked().is_some();
                self.failure.set(Some(cause));
                if again {
                    return self.cancel();
                }
                self.run.write_value().schedule.iter_mut().for_each(|schedule| schedule.retry(task.clone()));
                self.advance(false);
            }
            Ok(reply) => {
                let news = reply.is_last();
                if let Some(schedule) = &mut self.run.write_value().schedule {
                    schedule.record(task, reply);
                }
                self.advance(news);
            }
        }
    }

    fn time_article(self, worker: &Worker) {
        if self.article_timings.read_untracked().is_empty() {
            let problems = Problems::Given(vec![article::table_1().problem]);
            worker.run(Request::Time { problems, methods: Method::ARTICLE.into() }, move |reply| {
                if let Ok(Reply::Timed(Some((_, timings)))) = reply {
                    self.article_timings.set(timings);
                }
            });
        }
    }
}

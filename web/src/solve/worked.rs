//! A problem small enough to be solved as it is typed, with every step.

use std::sync::Arc;

use opora_core::{
    Problem,
    steps::{MAX_LINES, Trace, trace},
};
use opora_engine::jobs::Solved;

use super::{
    draft::Draft,
    status::Trouble,
    walk::{Frame, Options, Telling},
};
use crate::tableau::Names;

pub struct Worked {
    pub problem: Arc<Problem>,
    /// With the dummy's, if there is one.
    pub names: Names,
    pub trace: Trace,
    pub frames: Vec<Frame>,
    /// The answer is the plan that the steps end on, so the two never disagree.
    pub solved: Arc<Solved>,
}

impl Worked {
    pub fn suits(draft: &Draft) -> bool {
        draft.rows().max(draft.columns()) <= MAX_LINES
    }

    pub fn of(draft: &Draft, options: &Options) -> Result<Self, Trouble> {
        let edited = draft.read()?;
        let refused =
            |error| edited.too_large(&error).map_or_else(|| Trouble::Failed(error.to_string()), Trouble::too_large);
        let problem = edited.problem().map_err(refused)?;
        let trace = trace(&problem, options.method, options.conventions, &options.choices)
            .map_err(|flaw| Trouble::Failed(flaw.to_string()))?;
        Ok(Self {
            names: draft.names().with_dummy(&problem),
            frames: Frame::all(&trace),
            solved: Arc::new(Solved::new(&problem, &trace.solution)),
            trace,
            problem,
        })
    }

    pub fn telling<'a>(&'a self, options: &'a Options) -> Telling<'a> {
        Telling { problem: &self.problem, names: &self.names, trace: &self.trace, options }
    }
}

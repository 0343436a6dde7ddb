//! What the page can ask for, and how each request is worked through in short slices.

use std::{borrow::Cow, ops::Range};

use opora_core::{Method, Problem};
use opora_study::{Clock, Recipe, Size, Stopwatch, Timing, Trial, clock_step};
use serde::{Deserialize, Serialize};

/// A set of problems.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Problems {
    Generated { recipe: Recipe, size: Size, indices: Range<u32> },
    Given(Vec<Problem>),
}

impl Problems {
    fn get(&self, at: usize) -> Option<Result<Cow<'_, Problem>, String>> {
        match self {
            Self::Generated { recipe, size, indices } => {
                let problem = recipe.generate(*size, indices.clone().nth(at)?);
                Some(problem.map(Cow::Owned).map_err(|error| error.to_string()))
            }
            Self::Given(problems) => problems.get(at).map(|problem| Ok(Cow::Borrowed(problem))),
        }
    }

    fn iter(&self) -> impl Iterator<Item = Result<Cow<'_, Problem>, String>> {
        (0..).map_while(|at| self.get(at))
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Costs and iterations. The page keeps each such request short.
    Measure { problems: Problems, methods: Vec<Method> },
    /// Times. Nothing else may run meanwhile.
    Time { problems: Problems, methods: Vec<Method> },
}

/// A job sends any number of `Progress` replies, and then exactly one other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The share done, from 0 to 1.
    Progress(f64),
    Measured(Vec<Trial>),
    /// The clock's step and a timing for each method; `None` if the clock stands still.
    Timed(Option<(f64, Vec<Timing>)>),
    /// The job cannot be finished. The text is technical, and in English.
    Failed(String),
}

impl Reply {
    pub fn is_last(&self) -> bool {
        !matches!(self, Self::Progress(_))
    }
}

/// A request under way.
pub enum Job {
    Asked(Request),
    Timing { stopwatch: Stopwatch, step: f64 },
}

impl Job {
    /// Does one slice of the work.
    pub fn advance(&mut self, clock: &dyn Clock) -> Reply {
        self.try_advance(clock).unwrap_or_else(Reply::Failed)
    }

    fn try_advance(&mut self, clock: &dyn Clock) -> Result<Reply, String> {
        match self {
            Self::Asked(Request::Measure { problems, methods }) => {
                let run = |problem: Cow<'_, Problem>| Trial::run(&problem, methods).map_err(|flaw| flaw.to_string());
                problems.iter().map(|problem| run(problem?)).collect::<Result<_, _>>().map(Reply::Measured)
            }
            Self::Asked(Request::Time { problems, methods }) => {
                let Some(step) = clock_step(clock) else { return Ok(Reply::Timed(None)) };
                let problems = problems.iter().map(|problem| problem.map(Cow::into_owned)).collect::<Result<_, _>>()?;
                *self = Self::Timing { stopwatch: Stopwatch::new(problems, methods, step), step };
                Ok(Reply::Progress(0.0))
            }
            Self::Timing { stopwatch, step } => Ok(match stopwatch.advance(clock) {
                Some(timings) => Reply::Timed(Some((*step, timings))),
                None => Reply::Progress(stopwatch.progress()),
            }),
        }
    }
}

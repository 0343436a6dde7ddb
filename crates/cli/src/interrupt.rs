//! Ctrl-C during a long run.

use std::sync::{
    Arc,
    atomic::{AtomicBool, Ordering},
};

use signal_hook::{consts::SIGINT, flag};

use crate::failure::Status;

/// The first Ctrl-C asks the work to stop where it can. The second ends the program at once.
pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    pub fn watch() -> Self {
        let asked = Arc::new(AtomicBool::new(false));
        // Where no handler can be set, Ctrl-C ends the program as it does by default.
        let _ = flag::register_conditional_shutdown(SIGINT, Status::Interrupted as i32, asked.clone())
            .and_then(|_| flag::register(SIGINT, asked.clone()));
        Self(asked)
    }

    pub fn is_asked(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }
}

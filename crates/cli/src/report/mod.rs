//! Results as text for people. A report is a list of blocks, sentences or tables, with a blank line between them.

mod comparison;
mod experiment;
mod reading;
mod shortage;
mod solution;
mod statistics;
mod table;
mod wording;

pub use comparison::comparison;
pub use experiment::{experiment, widening};
pub use reading::reading;
pub use shortage::shortage;
pub use solution::solution;
pub use statistics::statistics;

fn joined(blocks: impl IntoIterator<Item = String>) -> String {
    blocks.into_iter().collect::<Vec<_>>().join("\n\n") + "\n"
}

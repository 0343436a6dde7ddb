//! The reader, given files as people have them.

mod faults;
mod layouts;
mod limits;
mod parts;
mod properties;
mod reading;
mod spellings;
mod workbooks;

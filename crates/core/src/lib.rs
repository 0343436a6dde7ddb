//! Opora.

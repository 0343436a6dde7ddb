//! What the page can ask of `opora-files`, the module that it loads on demand to write files.

use opora_formats::document::Block;
use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// `title` goes into the file's properties; the blocks begin with their own heading.
    /// `language` is a tag such as `kk`.
    Document { format: Format, title: String, language: String, blocks: Vec<Block> },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Format {
    Docx,
    Latex,
    Html,
}

/// A job sends any number of `Progress` replies, and then exactly one other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    /// The share done, from 0 to 1.
    Progress(f64),
    /// The file.
    Written(ByteBuf),
    /// The job cannot be finished. The text is technical, and in English.
    Failed(String),
}

impl Reply {
    pub fn is_last(&self) -> bool {
        !matches!(self, Self::Progress(_))
    }
}

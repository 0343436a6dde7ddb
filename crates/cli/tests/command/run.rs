//! Running the command.

use std::{
    io::Write,
    path::Path,
    process::{Command, Stdio},
};

use serde_json::Value;

/// The article's Table 1.
pub const ARTICLE: &str = r#"{"costs": [[8, 6, 10, 9], [9, 12, 13, 7], [14, 9, 16, 5]], "supply": [120, 100, 80], "demand": [70, 90, 60, 80]}"#;
/// B2 needs 5, and only A1, which holds 2, can reach it.
pub const INFEASIBLE: &str = r#"{"costs": [[1, 1], [1, null]], "supply": [2, 8], "demand": [5, 5]}"#;

#[derive(Debug)]
pub struct Run {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Run {
    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|error| panic!("{error}: {self:?}"))
    }

    #[track_caller]
    pub fn assert_refused(&self, message: &str) {
        assert!(self.status == 2 && self.stdout.is_empty() && self.stderr.contains(message), "{message}: {self:?}");
    }
}

/// The command with these space-separated arguments, and every stream piped.
pub fn command(arguments: &str) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_opora"));
    command.args(arguments.split_whitespace()).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command
}

pub fn opora(arguments: &str, stdin: &str) -> Run {
    finish(&mut command(arguments), stdin)
}

pub fn opora_in(folder: &Path, arguments: &str) -> Run {
    finish(command(arguments).current_dir(folder), "")
}

fn finish(command: &mut Command, stdin: &str) -> Run {
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(stdin.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code().unwrap(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

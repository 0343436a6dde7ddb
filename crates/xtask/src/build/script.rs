//! Turns TypeScript into a classic script, so that building needs no Node.

use std::fmt::Display;
use std::path::Path;

use anyhow::{Result, anyhow, ensure};
use oxc_allocator::Allocator;
use oxc_codegen::{Codegen, CodegenOptions};
use oxc_parser::Parser;
use oxc_semantic::SemanticBuilder;
use oxc_span::SourceType;
use oxc_transformer::{TransformOptions, Transformer};

/// A browser too old for the page must still parse the script that tells it so.
const SYNTAX: &str = "es2017";

/// Strips the types and comments of `source`.
pub fn compile(path: &str, source: &str) -> Result<String> {
    let allocator = Allocator::default();
    let parsed = Parser::new(&allocator, source, SourceType::ts().with_script(true)).parse();
    refuse(path, parsed.diagnostics.iter())?;
    let mut program = parsed.program;

    let scoping = SemanticBuilder::new().build(&program).semantic.into_scoping();
    let options = TransformOptions::from_target(SYNTAX).map_err(|error| anyhow!(error))?;
    let transformed = Transformer::new(&allocator, Path::new(path), &options).build_with_scoping(scoping, &mut program);
    refuse(path, transformed.diagnostics.iter())?;

    let code = Codegen::new().with_options(CodegenOptions::minify()).build(&program).code;
    // Oxc lowers some syntax to calls of a runtime library, which the page does not carry.
    ensure!(!code.contains("@oxc-project/runtime"), "{path} uses syntax that cannot be written in plain {SYNTAX}");
    Ok(code)
}

/// Takes the comments and white space out of JavaScript, and leaves its syntax as it is.
pub fn minify(path: &str, source: &str) -> Result<String> {
    let allocator = Allocator::default();
    let parsed = Parser::new(&allocator, source, SourceType::mjs().with_script(true)).parse();
    refuse(path, parsed.diagnostics.iter())?;
    Ok(Codegen::new().with_options(CodegenOptions::minify()).build(&parsed.program).code + ";")
}

/// One script in which the compiled `parts` see each other's names, and keep them out of the global scope.
pub fn link(parts: &[String]) -> String {
    format!("(()=>{{\"use strict\";{}}})();", parts.join(";"))
}

fn refuse(path: &str, problems: impl Iterator<Item = impl Display>) -> Result<()> {
    let problems: Vec<_> = problems.map(|problem| problem.to_string()).collect();
    ensure!(problems.is_empty(), "{path}: {}", problems.join("; "));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::compile;

    #[test]
    fn types_and_recent_syntax_go() {
        let code = compile("a.ts", "interface Cell { cost?: number }\nconst cell: Cell = {}; show(cell.cost ?? 0);");
        let code = code.unwrap();
        assert!(code.contains("show(") && !code.contains("Cell") && !code.contains("??"), "{code}");
    }

    #[test]
    fn what_would_not_run_is_refused_by_file_name() {
        for source in ["const = 1;", "show({ ...cell });"] {
            assert!(compile("a.ts", source).unwrap_err().to_string().starts_with("a.ts"));
        }
    }
}

//! Fills the `{{slots}}` of index.html.

use anyhow::{Context, Result, ensure};

/// Every slot must have a value, and every value a slot. Values go in as they are.
pub fn fill(template: &str, values: &[(&str, String)]) -> Result<String> {
    for (name, _) in values {
        ensure!(template.contains(&format!("{{{{{name}}}}}")), "index.html has no slot `{name}`");
    }
    let mut pieces = template.split("{{");
    let mut page = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (slot, rest) = piece.split_once("}}").context("index.html has a slot that is not closed")?;
        let found = values.iter().find(|(name, _)| *name == slot);
        let (_, value) = found.with_context(|| format!("nothing fills the slot `{slot}` of index.html"))?;
        page.extend([value, rest]);
    }
    Ok(page)
}

pub fn embed_text(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;")
}

/// JSON that cannot end its `<script>` element early.
pub fn embed_json(value: &serde_json::Value) -> String {
    value.to_string().replace('<', "\\u003c")
}

/// Code has no escape that is right everywhere, so what would confuse the HTML parser is refused.
pub fn embed_script(code: &str) -> Result<String> {
    for mark in ["</script", "<!--"] {
        ensure!(!code.to_ascii_lowercase().contains(mark), "an inline script cannot hold `{mark}`");
    }
    Ok(code.to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn braces_in_a_value_are_not_slots() {
        let values = [("a", "{{b}}".to_owned()), ("b", "2".to_owned())];
        assert_eq!(fill("<{{a}}|{{b}}>", &values).unwrap(), "<{{b}}|2>");
    }

    #[test]
    fn slots_and_values_must_match() {
        assert!(fill("{{a}}", &[]).is_err());
        assert!(fill("", &[("a", String::new())]).is_err());
    }

    #[test]
    fn nothing_embedded_closes_its_element() {
        assert_eq!(embed_json(&"</script>".into()), r#""\u003c/script>""#);
        assert!(embed_script("a('</SCRIPT>')").is_err());
    }
}

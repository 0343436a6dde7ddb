//! A document as one HTML file that needs nothing else.

use std::fmt::Write;

use super::{
    Document,
    html::{Escaped, write_block},
};

impl Document<'_> {
    /// The document as a web page that holds `styles`, a style sheet for what
    /// [`to_html_fragment`](super::to_html_fragment) writes. `progress` is told the share done, from 0 to 1.
    pub fn to_html(&self, styles: &str, progress: impl FnMut(f64)) -> String {
        let mut body = String::new();
        // Writing to a string cannot fail.
        let _ = self.blocks_with(progress).try_for_each(|block| write_block(&mut body, block).and(writeln!(body)));
        self.html_around(&body, styles)
    }

    /// The same page round `body`, which is HTML, in place of the blocks.
    #[doc(hidden)]
    pub fn html_around(&self, body: &str, styles: &str) -> String {
        format!(
            r#"<!doctype html>
<html lang="{}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>{}</title>
<style>
{}</style>
</head>
<body>
<main>
{body}</main>
</body>
</html>
"#,
            self.language,
            Escaped(self.title),
            styles.replace("</", "<\\/"),
        )
    }
}

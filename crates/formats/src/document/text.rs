//! What a text holds besides its letters: subscripts, and characters that no file may carry.

/// The criteria, whose names are written `K_eff` and set with a subscript.
pub(super) const CRITERIA: [&str; 3] = ["eff", "conv", "scale"];

/// A stretch of text on one level.
#[derive(Debug, PartialEq)]
pub(super) struct Span {
    pub text: String,
    pub subscript: bool,
}

/// `letter`, or a stand-in if XML or TeX would refuse it.
pub(super) fn printable(letter: char) -> char {
    match letter {
        '\u{fffe}' | '\u{ffff}' => char::REPLACEMENT_CHARACTER,
        '\u{2028}' | '\u{2029}' => ' ',
        _ if letter.is_control() => ' ',
        _ => letter,
    }
}

fn raised(letter: char) -> Option<char> {
    match letter {
        '₀'..='₉' => char::from_digit(u32::from(letter) - u32::from('₀'), 10),
        'ᵢ' => Some('i'),
        'ⱼ' => Some('j'),
        _ => None,
    }
}

/// Printable text, with subscripts in ordinary characters: few fonts have them all.
pub(super) fn spans(text: &str) -> Vec<Span> {
    let mut spans: Vec<Span> = Vec::new();
    let mut criterion_end = 0;
    for (at, letter) in text.char_indices() {
        let (before, after) = (&text[..at], &text[at + letter.len_utf8()..]);
        if letter == '_'
            && before.ends_with('K')
            && let Some(name) = CRITERIA.iter().find(|&name| after.starts_with(name))
        {
            criterion_end = at + 1 + name.len();
            continue;
        }
        let is_low = |letter| raised(letter).is_some();
        let parts_indices = letter == ',' && before.ends_with(is_low) && after.starts_with(is_low);
        let subscript = is_low(letter) || parts_indices || at < criterion_end;
        let letter = raised(letter).unwrap_or_else(|| printable(letter));
        match spans.last_mut() {
            Some(span) if span.subscript == subscript => span.text.push(letter),
            _ => spans.push(Span { text: letter.into(), subscript }),
        }
    }
    spans
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn indices_and_criteria_are_subscripts() {
        let shown = |span: Span| if span.subscript { format!("[{}]", span.text) } else { span.text };
        let marked: String = spans("c₂,₁₀, uᵢ,vⱼ K_eff K_x\0").into_iter().map(shown).collect();
        assert_eq!(marked, "c[2,10], u[i],v[j] K[eff] K_x ");
    }
}

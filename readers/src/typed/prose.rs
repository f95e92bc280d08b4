//! Takes away the punctuation of a sentence or a slide.

/// Removes bullets, dollar signs, full stops and “and”. Line numbers are preserved.
pub fn without_punctuation(text: &str) -> String {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let has_bullets = lines().zip(1..).all(|(line, position)| bullet_length(line, position) > 0);
    let has_stops = lines().all(ends_sentence);
    let mut plain = String::new();
    let mut position = 0;
    for line in text.trim_end().lines() {
        position += usize::from(!line.trim().is_empty());
        let line = &line[if has_bullets { bullet_length(line, position) } else { 0 }..];
        plain += line.trim().trim_end_matches(|c| c == '.' && has_stops).trim_matches('$');
        plain.push('\n');
    }
    let plain = plain.trim_end().trim_end_matches(|c| c == '.' && ends_sentence(text));
    if text.contains(['"', '\'']) { plain.to_owned() } else { plain.replace(" and ", ", ") }
}

fn ends_sentence(text: &str) -> bool {
    text.trim_end().strip_suffix('.').is_some_and(|rest| !rest.ends_with(['.', ' ']))
}

/// The length of a bullet such as `- ` or `• `, or of `2. ` on the second line. 0 if there is none.
fn bullet_length(line: &str, position: usize) -> usize {
    let Some((word, rest)) = line.trim_start().split_once(' ') else { return 0 };
    let is_bullet = ["-", "*", "•"].contains(&word)
        || word.strip_suffix(['.', ')']).is_some_and(|number| number.parse() == Ok(position));
    if is_bullet { line.len() - rest.len() } else { 0 }
}

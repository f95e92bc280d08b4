//! Takes away the punctuation of a sentence or a slide.

/// Without bullets, dollars, full stops and “and”. The lines stay where they are.
pub fn bare(text: &str) -> String {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    let has_bullets = lines().zip(1..).all(|(line, place)| bullet_length(line, place) > 0);
    let has_stops = lines().all(ends_sentence);
    let (mut bare, mut place) = (String::new(), 0);
    for line in text.trim_end().lines() {
        place += usize::from(!line.trim().is_empty());
        let line = &line[if has_bullets { bullet_length(line, place) } else { 0 }..];
        bare += line.trim().trim_end_matches(|c| c == '.' && has_stops).trim_matches('$');
        bare.push('\n');
    }
    let bare = bare.trim_end().trim_end_matches(|c| c == '.' && ends_sentence(text));
    if text.contains(['"', '\'']) { bare.to_owned() } else { bare.replace(" and ", ", ") }
}

fn ends_sentence(text: &str) -> bool {
    text.trim_end().strip_suffix('.').is_some_and(|rest| !rest.ends_with(['.', ' ']))
}

/// Of `- `, `• ` or the number of the line, as in `2. `.
fn bullet_length(line: &str, place: usize) -> usize {
    let Some((word, rest)) = line.trim_start().split_once(' ') else { return 0 };
    let is_bullet = ["-", "*", "•"].contains(&word)
        || word.strip_suffix(['.', ')']).is_some_and(|number| number.parse() == Ok(place));
    if is_bullet { line.len() - rest.len() } else { 0 }
}

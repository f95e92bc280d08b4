//! Separates a graph from the console commands that were copied along with it.

const PROMPTS: [&str; 3] = [">>> ", ">> ", "sage: "];

/// Splits a text into commands, such as `sage: G.am()`, and the output below them. The commands are
/// empty unless there is output. A final prompt that waits for input is dropped.
pub fn split(text: &str) -> (&str, &str) {
    let is_waiting = |line: &str| PROMPTS.iter().any(|prompt| prompt.trim_end() == line);
    let text = match text.trim_end().rsplit_once('\n') {
        Some((above, last)) if is_waiting(last) => above,
        _ => text,
    };
    let length = match text.split_once('\n') {
        Some((call, output))
            if call.trim_end().ends_with("()") && output.starts_with(['[', '{']) =>
        {
            call.len()
        }
        _ => text.split_inclusive('\n').take_while(|line| is_command(line)).map(str::len).sum(),
    };
    text.split_at(if text[length..].trim().is_empty() { 0 } else { length })
}

fn is_command(line: &str) -> bool {
    // `In [` and `> ` could also begin a vertex name, so the rest of the line is checked too.
    let is_numbered = (line.starts_with("In [") || line.starts_with("In[")) && line.contains("]:");
    let is_of_r = line.starts_with("> ")
        && line.trim_end().ends_with(')')
        && !line.contains([',', ';', '\t']);
    let is_opening = line.trim().is_empty()
        || line.starts_with("import ")
        || line.starts_with("library(")
        || line.trim_end().ends_with("Graph()");
    (is_numbered || is_of_r || is_opening || PROMPTS.iter().any(|prompt| line.starts_with(prompt)))
        && line.matches(['(', '[', '{']).count() == line.matches([')', ']', '}']).count()
}

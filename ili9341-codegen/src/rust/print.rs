//! Tokens to readable source.

use proc_macro2::TokenStream;

/// Joins the lines of a comment until it is printed, as one attribute is far quicker to parse than
/// one for each line. No text has a tab of its own by then.
pub(super) const LINE_BREAK: &str = "\t";

/// Formats groups of items, with blank lines where a person would put them.
pub(super) fn items(groups: impl IntoIterator<Item = TokenStream>) -> String {
    let mut source = String::new();
    for group in groups.into_iter().filter(|group| !group.is_empty()) {
        let file = syn::parse2(group).expect("the emitters write valid items");
        let mut previous = "}";
        for line in prettyplease::unparse(&file).lines() {
            if !source.is_empty() && starts_paragraph(previous, line) {
                source.push('\n');
            }
            if is_comment(line) {
                push_comment(&mut source, line);
            } else if line.contains("..= ") {
                // The printer puts a space into a range in a macro's arguments.
                source.push_str(&line.replace("..= ", "..="));
            } else {
                source.push_str(line);
            }
            source.push('\n');
            previous = line;
        }
    }
    source
}

/// Appends the lines that a printed comment stands for.
fn push_comment(source: &mut String, comment: &str) {
    let mut lines = comment.split(LINE_BREAK);
    source.extend(lines.next());
    let indent = &comment[..comment.len() - comment.trim_start().len()];
    for line in lines {
        let marker = if line.is_empty() { "///" } else { "/// " };
        source.extend(["\n", indent, marker, line]);
    }
}

fn is_comment(line: &str) -> bool {
    line.trim_start().starts_with("///")
}

fn starts_paragraph(previous: &str, line: &str) -> bool {
    let (ended, started) = (previous.trim_start(), line.trim_start());
    if is_comment(ended) || !ended.ends_with(['}', ';']) {
        return false;
    }
    let is_top_level = started == line && line != "}";
    let is_list = ended.ends_with("{}") && (line.starts_with("impl") && !line.ends_with('{'));
    let is_list = is_list || (ended.ends_with(");") && line.starts_with("::"));
    is_comment(started) || started.starts_with("#[") || (is_top_level && !is_list)
}

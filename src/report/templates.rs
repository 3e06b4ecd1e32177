//! Fills the Tera templates, escaping every value so that Typst reads it as text.

use std::io::{self, Write};

use include_dir::{Dir, include_dir};
use tera::{Context, Delimiters, Tera};

use crate::diagnostic::Diagnostic;
use crate::record::{Run, Symbol, runs};

static TEMPLATES: Dir = include_dir!("$CARGO_MANIFEST_DIR/templates");

pub fn render(name: &str, view: &impl serde::Serialize) -> Result<String, Diagnostic> {
    fill(name, view).map_err(|error| Diagnostic::error(format!("cannot fill the templates: {error}")))
}

fn fill(name: &str, view: &impl serde::Serialize) -> Result<String, tera::Error> {
    let mut tera = Tera::new();
    // Tera's own `{#` is ordinary Typst.
    tera.set_delimiters(Delimiters { comment_start: "{!".into(), comment_end: "!}".into(), ..Delimiters::default() })?;
    tera.set_escape_fn(escape);
    tera.autoescape_on([".typ"]);
    tera.add_raw_templates(TEMPLATES.files().filter_map(|file| Some((file.path().to_str()?, file.contents_utf8()?))))?;
    tera.render(name, &Context::from_serialize(view)?)
}

/// A `\u{..}` escape means the same in Typst's markup and in its strings, so a value is safe in either.
fn escape(sentence: &str, out: &mut dyn Write) -> io::Result<()> {
    for run in runs(sentence) {
        match run {
            Run::Symbol(name) => write!(out, "${}$", Symbol::parse(name).typst())?,
            Run::Words(words) => {
                for (at, c) in words.char_indices() {
                    let is_decimal_point =
                        c == '.' && at > 0 && words[at + 1..].starts_with(|c: char| c.is_ascii_digit());
                    match c.is_ascii_punctuation() && !is_decimal_point && c != ',' {
                        true => write!(out, "\\u{{{:x}}}", c as u32)?,
                        false => write!(out, "{c}")?,
                    }
                }
            }
        }
    }
    Ok(())
}

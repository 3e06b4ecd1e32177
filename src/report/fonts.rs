//! The bundled fonts. No installed font is ever used, so a package is the same on every machine.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::Font;

use crate::diagnostic::Diagnostic;
use crate::input::Inputs;
use crate::record::{Datum, SYMBOL_MARKS};

const FILES: [&[u8]; 4] = [
    include_bytes!("../../fonts/Inter-Regular.otf"),
    include_bytes!("../../fonts/Inter-SemiBold.otf"),
    include_bytes!("../../fonts/Inter-Italic.otf"),
    include_bytes!("../../fonts/NewCMMath-Book.otf"),
];

pub static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().filter_map(|file| Font::new(Bytes::new(*file), 0)).collect());

/// Refuses text with a character that would print as an empty box, or be taken for the start of a symbol.
pub fn refuse_unprintable(text: &str) -> Result<(), Diagnostic> {
    let has_glyph = |c: char| c.is_ascii() || FONTS.iter().any(|font| font.info().coverage.contains(c as u32));
    let message = match text.chars().find(|c| c.is_control() || SYMBOL_MARKS.contains(c) || !has_glyph(*c)) {
        None => return Ok(()),
        Some(c) if has_glyph(c) => format!("the character U+{:04X} cannot be used", c as u32),
        Some(c) => format!("no bundled font has the character {c} (U+{:04X})", c as u32),
    };
    Err(Diagnostic::error(message).hint("spell it another way"))
}

pub fn unprintable(inputs: &Inputs) -> impl Iterator<Item = Diagnostic> {
    inputs.values().filter_map(|input| {
        let Datum::Text(text) = &input.datum else { return None };
        Some(refuse_unprintable(text).err()?.at(input.place()))
    })
}

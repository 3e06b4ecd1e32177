//! The bundled fonts. No installed font is ever used, so a package is the same on every machine.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::Font;

use crate::diagnostic::Diagnostic;
use crate::record::SYMBOL_MARKS;

const FILES: [&[u8]; 4] = [
    include_bytes!("../../fonts/Inter-Regular.otf"),
    include_bytes!("../../fonts/Inter-SemiBold.otf"),
    include_bytes!("../../fonts/Inter-Italic.otf"),
    include_bytes!("../../fonts/NewCMMath-Book.otf"),
];

pub static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().filter_map(|file| Font::new(Bytes::new(*file), 0)).collect());

/// Refuses text with a character that would print as an empty box, or be taken for the start of a symbol.
pub fn refuse_unprintable(fonts: &[Font], text: &str) -> Result<(), Diagnostic> {
    let has_glyph = |c: char| c.is_ascii() || fonts.iter().any(|font| font.info().coverage.contains(c as u32));
    let message = match text.chars().find(|c| c.is_control() || SYMBOL_MARKS.contains(c) || !has_glyph(*c)) {
        None => return Ok(()),
        Some(c) if has_glyph(c) => format!("the character U+{:04X} cannot be used", c as u32),
        Some(c) => format!("no bundled font has the character {c} (U+{:04X})", c as u32),
    };
    Err(Diagnostic::error(message).hint("spell it another way, or put a font that has it in the firm's `fonts` folder"))
}

//! The bundled fonts. No installed font is ever used, so a package is the same on every machine.

use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::Font;

use crate::diagnostic::Diagnostic;
use crate::input::Inputs;
use crate::record::Datum;

const FILES: [&[u8]; 4] = [
    include_bytes!("../../fonts/Inter-Regular.otf"),
    include_bytes!("../../fonts/Inter-SemiBold.otf"),
    include_bytes!("../../fonts/Inter-Italic.otf"),
    include_bytes!("../../fonts/NewCMMath-Book.otf"),
];

pub static FONTS: LazyLock<Vec<Font>> =
    LazyLock::new(|| FILES.iter().filter_map(|file| Font::new(Bytes::new(*file), 0)).collect());

/// An error for each input with a character that would print as an empty box.
pub fn unprintable(inputs: &Inputs) -> impl Iterator<Item = Diagnostic> {
    let is_missing = |c: &char| !c.is_ascii() && !FONTS.iter().any(|font| font.info().coverage.contains(*c as u32));
    inputs.values().filter_map(move |input| {
        let Datum::Text(text) = &input.datum else { return None };
        let missing = text.chars().find(is_missing)?;
        let error =
            Diagnostic::error(format!("no bundled font has the character {missing} (U+{:04X})", missing as u32));
        Some(error.at(input.place()).hint("spell it another way"))
    })
}

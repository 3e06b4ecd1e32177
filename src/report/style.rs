//! What a package is set with: its templates and fonts, checked once when the project is read.

use typst::foundations::Bytes;
use typst::text::Font;

use super::fonts::{FONTS, refuse_unprintable};
use super::pictures;
use super::templates::Templates;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::input::{FIRM, Folder, ReadProject};
use crate::record::Datum;

pub struct Style {
    pub(super) templates: Templates,
    pub(super) fonts: Vec<Font>,
}

impl Style {
    /// Faults that leave the style usable go in `found`.
    pub fn load(folder: &Folder, read: &ReadProject, found: &mut Diagnostics) -> Result<Self, Diagnostic> {
        let mut fonts = FONTS.clone();
        for file in folder.list(&format!("{FIRM}fonts"), &[".ttf", ".otf", ".ttc"]) {
            let faces: Vec<Font> = Font::iter(Bytes::new(folder.read(&file)?)).collect();
            if faces.is_empty() {
                found.push(Diagnostic::error(format!("{} is not a font", folder.label(&file))));
            }
            fonts.extend(faces);
        }
        let style = Self { templates: Templates::load(folder, found)?, fonts };
        if let Some(font) = read.firm.as_ref().map(|firm| &firm.font).filter(|font| font.value().is_some()) {
            let families: indexmap::IndexSet<&str> =
                style.fonts.iter().map(|font| font.info().family.as_str()).collect();
            if !families.iter().any(|family| family.eq_ignore_ascii_case(font.as_str())) {
                let error =
                    font.error(format!("there is no font `{}`", font.as_str())).suggest(font.as_str(), families);
                found.push(error.hint("installed fonts are never used; copy its files into the firm's `fonts` folder"));
            }
        }
        for input in read.inputs.values().chain(read.firm_texts.values()) {
            if let Datum::Text(text) = &input.datum
                && let Err(error) = style.refuse_unprintable(text)
            {
                found.push(error.at(input.place()));
            }
        }
        read.pictures
            .iter()
            .filter_map(|picture| pictures::page_count(picture).err())
            .for_each(|error| found.push(error));
        Ok(style)
    }

    pub fn refuse_unprintable(&self, text: &str) -> Result<(), Diagnostic> {
        refuse_unprintable(&self.fonts, text)
    }

    pub fn has_overrides(&self) -> bool {
        self.templates.has_overrides()
    }
}

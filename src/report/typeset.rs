//! Runs Typst on the generated source, in a world that holds only that source, the figures and the bundled fonts.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, Timestamp};

use super::fonts::FONTS;
use crate::diagnostic::{Diagnostic, Diagnostics, Lines};
use crate::input::Date;

/// SVG text by file name.
pub type Figures = BTreeMap<String, String>;

const SOURCE_NAME: &str = "package.typ";

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));

struct Sealed {
    source: Source,
    figures: BTreeMap<String, Bytes>,
}

impl World for Sealed {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &BOOK
    }

    fn main(&self) -> FileId {
        self.source.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main() { Ok(self.source.clone()) } else { Err(FileError::AccessDenied) }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.figures.get(id.vpath().get_without_slash()).cloned().ok_or(FileError::AccessDenied)
    }

    fn font(&self, index: usize) -> Option<Font> {
        FONTS.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

impl Sealed {
    fn explain(&self, faults: &[SourceDiagnostic]) -> Diagnostics {
        let lines = Lines::new(SOURCE_NAME, self.source.text());
        let explain = |fault: &SourceDiagnostic| {
            let place = self.range(fault.span).map(|range| lines.place(range));
            Diagnostic::error(format!("cannot typeset the package: {}", fault.message)).at(&place)
        };
        faults.iter().map(explain).collect()
    }
}

/// The identity and date go into the PDF in place of a random identifier and the clock.
pub fn pdf(
    source: String,
    figures: Figures,
    identity: String,
    date: Option<Date>,
    is_tagged: bool,
) -> Result<Vec<u8>, Diagnostics> {
    let path = VirtualPath::new(SOURCE_NAME).map_err(|error| Diagnostic::error(error.to_string()))?;
    let world = Sealed {
        source: Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), source),
        figures: figures.into_iter().map(|(name, svg)| (name, Bytes::from_string(svg))).collect(),
    };
    let compiled = typst::compile::<PagedDocument>(&world);
    let document = compiled.output.map_err(|faults| world.explain(&faults))?;
    // A warning here means that the layout did not settle, and a sheet number could be wrong.
    if !compiled.warnings.is_empty() {
        return Err(world.explain(&compiled.warnings));
    }
    let timestamp =
        date.and_then(|date| Datetime::from_ymd(date.year.into(), date.month, date.day)).map(Timestamp::new_utc);
    let creator = Smart::Custom(Some(format!("calcpack {}", env!("CARGO_PKG_VERSION"))));
    let options =
        PdfOptions { ident: Smart::Custom(identity), creator, timestamp, tagged: is_tagged, ..PdfOptions::default() };
    let pdf = typst_pdf::pdf(&document, &options).map_err(|faults| world.explain(&faults));
    typst::comemo::evict(1);
    pdf
}

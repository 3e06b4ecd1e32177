//! Runs Typst on the generated source, in a world that holds only that source, its files and the fonts.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards, Timestamp};

use super::Contents;
use super::fonts::FONTS;
use crate::diagnostic::{Diagnostic, Diagnostics, Lines};
use crate::input::{Date, Files};

/// SVG text by file name.
pub type Figures = BTreeMap<String, String>;

const SOURCE_NAME: &str = "package.typ";

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
static BOOK: LazyLock<LazyHash<FontBook>> = LazyLock::new(|| LazyHash::new(FontBook::from_fonts(FONTS.iter())));

struct Sealed {
    source: Source,
    files: BTreeMap<String, Bytes>,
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
        self.files.get(id.vpath().get_without_slash()).cloned().ok_or(FileError::AccessDenied)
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

/// A document that has been laid out.
pub struct Typeset {
    world: Sealed,
    document: PagedDocument,
    /// These two go into the PDF in place of a random identifier and the clock.
    identity: String,
    date: Option<Date>,
    is_archive: bool,
}

impl Typeset {
    pub(super) fn new(
        source: String,
        figures: Figures,
        attachments: Files,
        contents: &Contents,
    ) -> Result<Self, Diagnostics> {
        let path = VirtualPath::new(SOURCE_NAME).map_err(|error| Diagnostic::error(error.to_string()))?;
        let is_archive = !attachments.is_empty();
        let figures = figures.into_iter().map(|(name, svg)| (format!("figures/{name}"), Bytes::from_string(svg)));
        let world = Sealed {
            source: Source::new(RootedPath::new(VirtualRoot::Project, path).intern(), source),
            files: figures.chain(attachments.into_iter().map(|(name, bytes)| (name, Bytes::new(bytes)))).collect(),
        };
        let compiled = typst::compile::<PagedDocument>(&world);
        typst::comemo::evict(1);
        let document = compiled.output.map_err(|faults| world.explain(&faults))?;
        // A warning here means that the layout did not settle, and a sheet number could be wrong.
        if !compiled.warnings.is_empty() {
            return Err(world.explain(&compiled.warnings));
        }
        let (job, stamp) = (&contents.project.project, contents.stamp);
        let identity = format!("{} {} {}", job.number.as_str(), job.name.as_str(), stamp.name());
        let date = stamp.date().and_then(|date| date.parse().ok()).or(job.date.value().copied());
        Ok(Self { world, document, identity, date, is_archive })
    }

    pub fn pdf(self, is_tagged: bool) -> Result<Vec<u8>, Diagnostics> {
        let standards = PdfStandards::new(if self.is_archive { &[PdfStandard::A_3b] } else { &[] });
        let options = PdfOptions {
            ident: Smart::Custom(self.identity),
            creator: Smart::Custom(Some(format!("calcpack {}", env!("CARGO_PKG_VERSION")))),
            timestamp: self
                .date
                .and_then(|date| Datetime::from_ymd(date.year.into(), date.month, date.day))
                .map(Timestamp::new_utc),
            standards: standards.map_err(|error| Diagnostic::error(error.message().as_str()))?,
            tagged: is_tagged,
            ..PdfOptions::default()
        };
        typst_pdf::pdf(&self.document, &options).map_err(|faults| self.world.explain(&faults))
    }

    pub fn svg(self) -> String {
        typst_svg::svg_merged(&self.document, &Default::default(), Default::default())
    }
}

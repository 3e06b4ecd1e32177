//! All that Typst can see: the generated source, its files, the fonts, and the project's and the firm's folders.

use std::sync::LazyLock;

use typst::diag::{FileError, FileResult};
use typst::foundations::{Bytes, Datetime, Duration};
use typst::syntax::{FileId, Source, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World};

use crate::input::{FIRM, Files, Folder};

static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));

pub struct Sealed<'a> {
    pub source: Source,
    pub files: Files,
    pub folder: &'a Folder,
    pub fonts: &'a [Font],
    pub book: LazyHash<FontBook>,
}

impl Sealed<'_> {
    /// The file's name in the project's folder or else the firm's, and its bytes.
    pub fn find(&self, id: FileId) -> FileResult<(String, Bytes)> {
        let (name, refusal) = (id.vpath().get_without_slash(), |reason: String| FileError::Other(Some(reason.into())));
        if matches!(id.root(), VirtualRoot::Package(_)) {
            return Err(refusal("packages are not available; copy its files into the firm's folder".into()));
        }
        let read = |name: String| self.folder.read_inside(&name).map(|bytes| (name, Bytes::new(bytes)));
        match self.files.get(name) {
            Some(bytes) => Ok((name.into(), Bytes::new(bytes.clone()))),
            None => read(name.into())
                .or_else(|_| read(format!("{FIRM}{name}")))
                .map_err(|_| refusal(format!("{name} is not inside the project's or the firm's folder"))),
        }
    }
}

impl World for Sealed<'_> {
    fn library(&self) -> &LazyHash<Library> {
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.source.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main() {
            return Ok(self.source.clone());
        }
        Ok(Source::new(id, std::str::from_utf8(&self.file(id)?)?.trim_start_matches('\u{feff}').into()))
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        self.find(id).map(|(_, bytes)| bytes)
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        None
    }
}

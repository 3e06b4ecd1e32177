//! A folder of input files that remembers the bytes it handed out.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard};

use crate::diagnostic::Diagnostic;

pub type Files = BTreeMap<String, Arc<[u8]>>;

const MOST_BYTES: u64 = 64 << 20;

pub struct Folder {
    /// `None` for a folder held in memory.
    root: Option<PathBuf>,
    read: Mutex<Files>,
}

impl Folder {
    pub fn on_disk(root: &Path) -> Self {
        Self { root: Some(root.to_owned()), read: Mutex::default() }
    }

    pub fn in_memory(files: Files) -> Self {
        Self { root: None, read: Mutex::new(files) }
    }

    pub fn root(&self) -> &Path {
        self.root.as_deref().unwrap_or(Path::new(""))
    }

    pub fn files_read(&self) -> Files {
        self.files().clone()
    }

    /// The reverse of [`Self::label`], which does not depend on where the project is.
    pub fn name_of(&self, label: &str) -> String {
        self.files().keys().find(|name| self.label(name) == label).map_or(label, String::as_str).to_owned()
    }

    fn files(&self) -> MutexGuard<'_, Files> {
        self.read.lock().unwrap_or_else(|poisoned| poisoned.into_inner())
    }

    /// A file is read once, so that one run sees one version of it. Either slash separates folders.
    pub fn read(&self, name: &str) -> Result<Arc<[u8]>, Diagnostic> {
        let name = name.replace('\\', "/");
        if let Some(bytes) = self.files().get(&name) {
            return Ok(bytes.clone());
        }
        let root =
            self.root.as_ref().ok_or_else(|| Diagnostic::error(format!("{name} is not among the stored inputs")))?;
        let bytes: Arc<[u8]> = read_file(&root.join(&name), MOST_BYTES)?.into();
        self.files().insert(name, bytes.clone());
        Ok(bytes)
    }

    /// The path that messages give for a file, which an editor can open from the working folder.
    pub fn label(&self, name: &str) -> String {
        let path = self.root().join(name.replace('\\', "/"));
        path.strip_prefix(".").unwrap_or(&path).display().to_string()
    }
}

pub fn read_file(path: &Path, most_bytes: u64) -> Result<Vec<u8>, Diagnostic> {
    let failure = |reason: String| Diagnostic::error(format!("cannot read {}: {reason}", path.display()));
    let metadata = path.metadata().map_err(|error| failure(error.to_string()))?;
    if !metadata.is_file() {
        return Err(failure("it is not a file".into()));
    }
    if metadata.len() > most_bytes {
        return Err(failure(format!("it is larger than the limit of {} MiB", most_bytes >> 20)));
    }
    std::fs::read(path).map_err(|error| failure(error.to_string()))
}

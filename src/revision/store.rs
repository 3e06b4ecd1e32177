//! The `revisions` folder of a project.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::bundle::{self, Bundle, CHECKSUMS, Issue, MANIFEST, Manifest};
use crate::diagnostic::Diagnostic;
use crate::input::{Files, read_file};

const STAGING_PREFIX: &str = ".unfinished-";
const MOST_BYTES: u64 = 512 << 20;
/// What file managers leave in any folder that is opened.
const LITTER: [&str; 3] = [".DS_Store", "Thumbs.db", "desktop.ini"];

fn folder(root: &Path) -> PathBuf {
    root.join("revisions")
}

fn unreadable(path: &Path) -> impl Fn(io::Error) -> Diagnostic {
    move |error| Diagnostic::error(format!("cannot read {}: {error}", path.display()))
}

/// A revision's name is a folder's name on every system, and must fit in the triangle.
pub fn check_name(name: &str) -> Result<(), Diagnostic> {
    let stem = name.split('.').next().unwrap_or(name).to_ascii_uppercase();
    let is_device = matches!(
        stem.as_bytes(),
        b"CON" | b"PRN" | b"AUX" | b"NUL" | [b'C', b'O', b'M', b'0'..=b'9'] | [b'L', b'P', b'T', b'0'..=b'9']
    );
    let is_plain =
        name.chars().all(|c| c.is_ascii_alphanumeric() || "-_.".contains(c)) && name.trim_matches(['.', '-']) == name;
    match is_plain && (1..=12).contains(&name.len()) && !is_device && stem != "DRAFT" {
        true => Ok(()),
        false => Err(Diagnostic::error(format!("`{name}` cannot name a revision"))
            .hint("use up to 12 letters and digits, such as A, 2 or P1")),
    }
}

/// The names of the revisions' folders, whatever state they are in.
pub fn names(root: &Path) -> Result<Vec<String>, Diagnostic> {
    let folder = folder(root);
    if !folder.is_dir() {
        return Ok(Vec::new());
    }
    let entries: Vec<_> =
        folder.read_dir().and_then(Iterator::collect::<io::Result<_>>).map_err(unreadable(&folder))?;
    let folders = entries
        .iter()
        .filter(|entry| entry.path().is_dir())
        .map(|entry| entry.file_name().to_string_lossy().into_owned());
    let mut names: Vec<String> = folders.filter(|name| !name.starts_with('.')).collect();
    names.sort();
    Ok(names)
}

/// The issued revisions, oldest first.
pub fn history(root: &Path) -> Result<Vec<Issue>, Diagnostic> {
    let read = |name: &String| {
        let path = folder(root).join(name).join(MANIFEST);
        let manifest: Manifest = bundle::parse(&path.display().to_string(), &read_file(&path, MOST_BYTES)?)?;
        let issue = manifest.issue.filter(|issue| issue.revision == *name);
        issue.ok_or_else(|| Diagnostic::error(format!("{} is not that of revision {name}", path.display())))
    };
    let history = names(root)?.iter().map(read).collect::<Result<Vec<_>, _>>();
    let mut history =
        history.map_err(|error| error.hint("restore that revision's folder, or move it out of `revisions`"))?;
    history.sort_by_key(|issue| issue.sequence);
    Ok(history)
}

pub(super) fn load(root: &Path, name: &str) -> Result<Bundle, Diagnostic> {
    let (mut files, mut pending) = (Files::default(), vec![(folder(root).join(name), String::new())]);
    while let Some((path, prefix)) = pending.pop() {
        for entry in path.read_dir().map_err(unreadable(&path))? {
            let entry = entry.map_err(unreadable(&path))?;
            let (kind, name) =
                (entry.file_type().map_err(unreadable(&path))?, entry.file_name().to_string_lossy().into_owned());
            if kind.is_dir() {
                pending.push((entry.path(), format!("{prefix}{name}/")));
            } else if kind.is_file() && !LITTER.contains(&name.as_str()) {
                files.insert(format!("{prefix}{name}"), read_file(&entry.path(), MOST_BYTES)?.into());
            }
        }
    }
    Ok(Bundle(files))
}

/// Whether a path is directly inside an issued revision, where nothing may be written.
pub fn is_frozen(path: &Path) -> bool {
    [MANIFEST, CHECKSUMS].iter().all(|name| path.with_file_name(name).is_file())
}

/// The sole right to add a revision. The system lets go of the lock however the process ends.
pub struct Shelf {
    folder: PathBuf,
    _lock: File,
}

impl Shelf {
    /// Waits for any other `issue`, then clears away what an interrupted one left.
    pub fn lock(root: &Path) -> Result<Self, Diagnostic> {
        let folder = folder(root);
        let lock = || -> io::Result<File> {
            fs::create_dir_all(&folder)?;
            let lock = File::options().append(true).read(true).create(true).open(folder.join(".lock"))?;
            lock.lock()?;
            for entry in folder
                .read_dir()?
                .flatten()
                .filter(|entry| entry.file_name().to_string_lossy().starts_with(STAGING_PREFIX))
            {
                fs::remove_dir_all(entry.path())?;
            }
            Ok(lock)
        };
        let lock =
            lock().map_err(|error| Diagnostic::error(format!("cannot write in {}: {error}", folder.display())))?;
        Ok(Self { folder, _lock: lock })
    }

    /// The folder takes its name only when every file in it is on the disk.
    pub fn put(self, name: &str, files: &Files) -> Result<(), Diagnostic> {
        let (staging, target) = (self.folder.join(format!("{STAGING_PREFIX}{name}")), self.folder.join(name));
        let write = || -> io::Result<()> {
            for (path, bytes) in files {
                let path = staging.join(path);
                fs::create_dir_all(path.parent().unwrap_or(&staging))?;
                let mut file = File::create_new(path)?;
                file.write_all(bytes)?;
                file.sync_all()?;
            }
            fs::rename(&staging, &target)
        };
        write().map_err(|error| {
            // If this fails too, the next `issue` clears it away.
            let _ = fs::remove_dir_all(&staging);
            Diagnostic::error(format!("cannot write {}: {error}", target.display()))
        })
    }
}

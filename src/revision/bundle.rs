//! The stored format: the files of a revision's folder, or the attachments of an archive PDF.

use std::collections::BTreeMap;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::snapshot::{PROGRAM_VERSION, Snapshot};
use crate::Package;
use crate::diagnostic::{Diagnostic, Diagnostics};
use crate::input::{Files, Folder};

pub const MANIFEST: &str = "manifest.json";
pub const RESULTS: &str = "results.json";
pub const PDF: &str = "calculations.pdf";
pub const CHECKSUMS: &str = "SHA256SUMS";

#[derive(Clone, Serialize, Deserialize)]
pub struct Issue {
    pub revision: String,
    /// The order of issue, from 1. Names need not sort.
    pub sequence: u32,
    pub date: String,
    pub note: String,
}

#[derive(Serialize, Deserialize)]
pub struct Manifest {
    format: u32,
    program: String,
    /// Absent from the archive of a draft.
    pub issue: Option<Issue>,
    project_file: String,
    /// Where each input is stored, by the name that the project gives it.
    inputs: BTreeMap<String, String>,
}

pub struct Bundle(pub Files);

fn checksum(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

pub fn parse<T: DeserializeOwned>(name: &str, bytes: &[u8]) -> Result<T, Diagnostic> {
    #[derive(Deserialize)]
    struct Versioned {
        format: u32,
    }
    let damaged = |error: serde_json::Error| Diagnostic::error(format!("{name} is damaged: {error}"));
    match serde_json::from_slice::<Versioned>(bytes).map_err(damaged)?.format {
        1 => serde_json::from_slice(bytes).map_err(damaged),
        format => {
            Err(Diagnostic::error(format!("{name} is in format {format}, which needs a later release of calcpack")))
        }
    }
}

/// A path that stays inside the bundle and is not yet taken, whatever the project called the file.
fn stored_path(name: &str, is_flat: bool, taken: &Files) -> String {
    let is_plain = |part: &str| !matches!(part, "" | "." | "..") && !part.contains(':');
    let file = name.rsplit(['/', ':']).next().unwrap_or(name);
    let (folder, usual) = match (is_flat, name.split('/').all(is_plain)) {
        (false, true) => ("inputs/", name),
        (false, false) => ("inputs/", file),
        (true, _) => ("", file),
    };
    let is_free = |path: &String| {
        !taken
            .keys()
            .map(String::as_str)
            .chain([MANIFEST, RESULTS, CHECKSUMS])
            .any(|other| other.eq_ignore_ascii_case(path))
    };
    let numbered = (2..).map(|number| format!("{folder}{number}-{file}"));
    std::iter::once(format!("{folder}{usual}")).chain(numbered).find(is_free).unwrap_or_default()
}

impl Bundle {
    /// Attachments have no folders, so an archive's bundle is flat.
    pub fn pack(package: &Package, issue: Option<&Issue>, is_flat: bool) -> Self {
        let (mut files, mut inputs) = (Files::default(), BTreeMap::new());
        for (name, bytes) in package.folder.files_read() {
            let path = stored_path(&name, is_flat, &files);
            files.insert(path.clone(), bytes);
            inputs.insert(name, path);
        }
        let manifest = Manifest {
            format: 1,
            program: PROGRAM_VERSION.into(),
            issue: issue.cloned(),
            project_file: package.file.clone(),
            inputs,
        };
        files.insert(MANIFEST.into(), format!("{:#}\n", serde_json::json!(manifest)).as_bytes().into());
        files.insert(RESULTS.into(), format!("{}\n", serde_json::json!(Snapshot::of(package))).as_bytes().into());
        Self(files)
    }

    pub fn add_pdf(&mut self, pdf: Vec<u8>) {
        self.0.insert(PDF.into(), pdf.into());
    }

    /// The files, with their checksums in the form that `sha256sum -c` reads.
    pub fn into_files(mut self) -> Files {
        let list: String = self.0.iter().map(|(path, bytes)| format!("{}  {path}\n", checksum(bytes))).collect();
        self.0.insert(CHECKSUMS.into(), list.as_bytes().into());
        self.0
    }

    fn get(&self, path: &str) -> Result<&[u8], Diagnostic> {
        self.0.get(path).map(|bytes| &**bytes).ok_or_else(|| Diagnostic::error(format!("{path} is missing")))
    }

    /// Each file that is changed, missing or added, with which of those it is.
    pub fn altered_files(&self) -> Vec<(String, &'static str)> {
        let Ok(list) = self.get(CHECKSUMS).map(String::from_utf8_lossy) else {
            return vec![(CHECKSUMS.into(), "is missing")];
        };
        let listed: BTreeMap<&str, &str> =
            list.lines().filter_map(|line| line.split_once("  ")).map(|(sum, path)| (path, sum)).collect();
        let changed = listed.iter().filter_map(|(&path, &sum)| match self.0.get(path) {
            Some(bytes) => (checksum(bytes) != sum).then(|| (path.to_owned(), "has changed")),
            None => Some((path.to_owned(), "is missing")),
        });
        let added = self.0.keys().filter(|path| *path != CHECKSUMS && !listed.contains_key(path.as_str()));
        changed.chain(added.map(|path| (path.clone(), "was added"))).collect()
    }

    pub fn manifest(&self) -> Result<Manifest, Diagnostic> {
        parse(MANIFEST, self.get(MANIFEST)?)
    }

    pub fn results(&self) -> Result<Snapshot, Diagnostic> {
        parse(RESULTS, self.get(RESULTS)?)
    }

    /// Calculates from the stored inputs alone, in memory, so that a name in the bundle never reaches the disk.
    pub fn recalculate(&self) -> Result<Snapshot, Diagnostics> {
        let manifest = self.manifest()?;
        let inputs = manifest.inputs.iter().filter_map(|(name, path)| Some((name.clone(), self.0.get(path)?.clone())));
        Ok(Snapshot::of(&Package::read(Folder::in_memory(inputs.collect()), &manifest.project_file)?))
    }
}

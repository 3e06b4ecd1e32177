//! A project that has been read and calculated.

use std::path::{Path, PathBuf};

use crate::diagnostic::Diagnostics;
use crate::editions::Edition;
use crate::input::{Folder, Inputs, PROJECT_FILE, Project, ReadProject};
use crate::record::{Datum, Record};
use crate::report;

/// A calculated project, ready to be queried or typeset.
pub struct Package {
    pub(crate) root: PathBuf,
    pub(crate) project: Project,
    pub(crate) inputs: Inputs,
    pub(crate) edition: Edition,
    pub(crate) record: Record,
}

impl Package {
    /// Reads and calculates a project, given its folder or its `project.toml`. A failed check is not an error.
    pub fn open(path: &Path) -> Result<Self, Diagnostics> {
        let (root, file) = match (path.parent(), path.file_name()) {
            (Some(parent), Some(name)) if path.is_file() => (parent, name.to_string_lossy()),
            _ => (path, PROJECT_FILE.into()),
        };
        let ReadProject { project, inputs, warnings } = Project::read(&Folder::on_disk(root), &file)?;
        let code = &project.project.code;
        let edition = Edition::load(code.as_str()).map_err(|error| error.at(&code.place))?;
        let mut record = edition.calculate(&project);
        let found = warnings.iter().chain(record.diagnostics.iter()).cloned().chain(report::unprintable(&inputs));
        record.diagnostics = found.collect::<Diagnostics>().into_warnings()?;
        Ok(Self { root: root.to_owned(), project, inputs, edition, record })
    }

    /// A numeric result, unrounded, and its unit.
    pub fn number(&self, id: &str) -> Option<(f64, &str)> {
        match self.record.values.get(id)?.datum {
            Datum::Number { quantity, unit, .. } => Some((quantity.amount_in(unit), unit.name)),
            Datum::Text(_) => None,
        }
    }

    /// The verdict of a check.
    pub fn passes(&self, id: &str) -> Option<bool> {
        self.record.checks.get(id).map(|check| check.passes())
    }

    pub fn warnings(&self) -> &Diagnostics {
        &self.record.diagnostics
    }

    /// The package as a PDF. Tagging, for screen readers, makes the file several times larger.
    pub fn pdf(&self, is_tagged: bool) -> Result<Vec<u8>, Diagnostics> {
        let Self { project, inputs, edition, record, .. } = self;
        report::pdf(&report::Contents { project, inputs, edition, record }, is_tagged)
    }
}

//! The editions. Each is a folder of tables, a file of rules and citations, and a short recipe.

mod chapter_16;

use std::sync::Arc;

use include_dir::{Dir, include_dir};
use serde::Deserialize;

use crate::calc::{Context, Tables, sheets};
use crate::diagnostic::Diagnostic;
use crate::input::ReadProject;
use crate::record::{CodeTable, Record, Recorder};

static FILES: Dir = include_dir!("$CARGO_MANIFEST_DIR/src/editions");

pub const NAMES: &[&str] = &["nyc-2014", "ohio-2007"];
const SECTION_ORDER: [&str; 8] =
    ["building", "gravity", "snow", "members", "wind", "seismic", "lateral", "combinations"];

/// Runs an edition's provisions, in order.
trait Recipe: Send + Sync {
    fn run(&self, context: &Context);
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct EditionFile<R> {
    title: String,
    standards: Vec<String>,
    /// Folders of tables. A later one replaces an earlier one's table of the same name.
    tables: Vec<String>,
    starter: Starter,
    rules: R,
}

/// What `init` writes for the edition.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Starter {
    pub site: String,
    pub wind_method: String,
}

pub struct Edition {
    pub name: String,
    pub title: String,
    pub standards: Vec<String>,
    pub tables: Tables,
    pub starter: Starter,
    recipe: Box<dyn Recipe>,
}

impl Edition {
    pub fn load(name: &str) -> Result<Self, Diagnostic> {
        match name {
            "nyc-2014" => Self::parse::<chapter_16::Rules>(name, include_str!("nyc_2014/edition.toml")),
            "ohio-2007" => Self::parse::<chapter_16::Rules>(name, include_str!("ohio_2007/edition.toml")),
            _ => Err(Diagnostic::error(format!("the edition `{name}` is not covered")).suggest(name, NAMES)),
        }
    }

    fn parse<R: Recipe + serde::de::DeserializeOwned + 'static>(name: &str, text: &str) -> Result<Self, Diagnostic> {
        let damaged = |reason: String| Diagnostic::error(format!("the built-in edition `{name}` is damaged: {reason}"));
        let file: EditionFile<R> = toml::from_str(text).map_err(|error| damaged(error.to_string()))?;
        let mut tables = Tables::default();
        for folder in &file.tables {
            for table in FILES.get_dir(folder).ok_or_else(|| damaged(format!("no folder {folder}")))?.files() {
                let name = table.path().file_stem().unwrap_or_default().to_string_lossy().into_owned();
                let table = CodeTable::parse(&name, table.contents_utf8().unwrap_or_default());
                tables.insert(name, Arc::new(table.map_err(|error| damaged(error.to_string()))?));
            }
        }
        tables.sort_keys();
        Ok(Self {
            name: name.into(),
            title: file.title,
            standards: file.standards,
            starter: file.starter,
            tables,
            recipe: Box::new(file.rules),
        })
    }

    pub fn calculate(&self, read: &ReadProject) -> Record {
        let recorder = Recorder::default();
        self.recipe.run(&Context::new(&read.project, &recorder, &self.tables));
        sheets::work(&recorder, read);
        let known: Vec<&str> =
            SECTION_ORDER.into_iter().chain(read.project.sheet.iter().map(|sheet| sheet.id.as_str())).collect();
        let first = read.firm.iter().flat_map(|firm| &firm.sections);
        for key in first.clone().filter(|key| !known.contains(&key.as_str())) {
            let warning = Diagnostic::warning(format!("this project has no section `{}`", key.as_str()));
            recorder.report(warning.at(&key.place).suggest(key.as_str(), &known));
        }
        recorder.finish(&first.map(|key| key.as_str()).chain(SECTION_ORDER).collect::<Vec<_>>())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_table_has_a_source_a_status_and_distinct_rows() {
        for table in NAMES.iter().flat_map(|name| Edition::load(name).unwrap().tables.into_values()) {
            assert!(![&table.title, &table.cite, &table.source].iter().any(|text| text.is_empty()), "{}", table.name);
            assert!(["checked", "secondary", "unconfirmed"].contains(&table.status.as_str()), "{}", table.name);
            let names: std::collections::HashSet<&str> = table.each_row().map(|row| row.name()).collect();
            assert_eq!(names.len(), table.rows.len(), "{}", table.name);
        }
    }
}

use std::fs;
use std::path::{Path, PathBuf};
use std::time::{SystemTime, UNIX_EPOCH};

use super::{Outcome, Status, output};
use crate::diagnostic::Diagnostic;
use crate::editions::Edition;

/// Write a small commented project that builds as it is
#[derive(clap::Args)]
pub struct Arguments {
    /// A new or empty folder
    dir: PathBuf,
    /// The code edition, from `calcpack codes`
    #[arg(long)]
    code: String,
}

const FILES: [(&str, &str); 5] = [
    ("project.toml", include_str!("../../templates/init/project.toml")),
    ("levels.csv", include_str!("../../templates/init/levels.csv")),
    ("assemblies.csv", include_str!("../../templates/init/assemblies.csv")),
    ("areas.csv", include_str!("../../templates/init/areas.csv")),
    ("members.csv", include_str!("../../templates/init/members.csv")),
];

pub fn run(Arguments { dir, code }: &Arguments) -> Outcome {
    let edition = Edition::load(code)?;
    let new_folders: Vec<&Path> = dir.ancestors().take_while(|folder| !folder.exists()).collect();
    write_project(dir, &edition).inspect_err(|_| new_folders.iter().for_each(|folder| drop(fs::remove_dir(folder))))?;
    output::say(format!("wrote a project in {0}; build it with `calcpack build {0}`", dir.display()));
    Ok(Status::Done)
}

fn write_project(dir: &Path, edition: &Edition) -> Result<(), Diagnostic> {
    let failure = |error| Diagnostic::error(format!("cannot make a project in {}: {error}", dir.display()));
    fs::create_dir_all(dir).map_err(failure)?;
    if dir.read_dir().map_err(failure)?.next().is_some() {
        return Err(Diagnostic::error(format!("{} is not empty", dir.display())).hint("name a new folder"));
    }
    for (index, (name, text)) in FILES.iter().enumerate() {
        let text = text.replace("{code}", &edition.name).replace("{date}", &today());
        output::write_file(&dir.join(name), text.as_bytes()).inspect_err(|_| {
            FILES[..index].iter().for_each(|(written, _)| drop(fs::remove_file(dir.join(written))));
        })?;
    }
    Ok(())
}

fn today() -> String {
    let seconds = SystemTime::now().duration_since(UNIX_EPOCH).map_or(0, |elapsed| elapsed.as_secs());
    (time::OffsetDateTime::UNIX_EPOCH + std::time::Duration::from_secs(seconds)).date().to_string()
}

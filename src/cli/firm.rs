use std::path::{Path, PathBuf};

use super::{Outcome, Status, init, output};
use crate::Package;
use crate::diagnostic::Diagnostic;
use crate::editions::{Edition, NAMES};
use crate::input::{Folder, PROJECT_FILE, check_firm_sheets};
use crate::record::Section;
use crate::report::{self, Marks, Stamp};

/// A firm's branding and templates
#[derive(clap::Subcommand)]
pub enum Arguments {
    /// Write a commented firm.toml
    Init {
        /// A new or empty folder
        dir: PathBuf,
    },
    /// Copy built-in templates into the firm's templates folder
    Export {
        /// The firm's folder
        dir: PathBuf,
        /// Templates, such as title-block.typ [default: all]
        template: Vec<String>,
    },
    /// Build sample content with the firm's files, and report any fault
    Check {
        /// The firm's folder
        dir: PathBuf,
        /// Also write the sample to this PDF
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
    },
}

pub fn run(arguments: &Arguments) -> Outcome {
    match arguments {
        Arguments::Init { dir } => {
            init::fill_new_folder(dir, &[("firm.toml", include_str!("../../templates/init/firm.toml").into())])?;
            output::say(format!("wrote {}", dir.join("firm.toml").display()));
            Ok(Status::Done)
        }
        Arguments::Export { dir, template } => export(&dir.join("templates"), template),
        Arguments::Check { dir, output } => check(dir, output.as_deref()),
    }
}

fn export(folder: &Path, names: &[String]) -> Outcome {
    let find = |name: &String| {
        let found =
            report::built_in_templates().find(|(known, _)| known == name || known.strip_suffix(".typ") == Some(name));
        found.ok_or_else(|| {
            Diagnostic::error(format!("there is no template `{name}`"))
                .suggest(name, report::built_in_templates().map(|(known, _)| known))
        })
    };
    let chosen: Vec<_> = if names.is_empty() {
        report::built_in_templates().collect()
    } else {
        names.iter().map(find).collect::<Result<_, _>>()?
    };
    if let Some(path) = chosen.iter().map(|(name, _)| folder.join(name)).find(|path| path.exists()) {
        return Err(Diagnostic::error(format!("{} exists already", path.display()))
            .hint("move it aside, or name other templates")
            .into());
    }
    for (name, text) in chosen {
        output::write_in_new_folder(&folder.join(name), text.as_bytes())?;
        output::say(format!("wrote {}", folder.join(name).display()));
    }
    Ok(Status::Done)
}

/// The sample has a failed check and marked changes, as a draft and as an issue, to reach every branch of a template.
fn check(dir: &Path, pdf: Option<&Path>) -> Outcome {
    pdf.map(output::require_pdf).transpose()?;
    let files = init::starter(&Edition::load(NAMES[0])?, "2026-01-01").map(|(name, text)| {
        (name.to_owned(), text.replace("[seismic.x]", "[seismic]\nsetback = \"0.5 in\"\n[seismic.x]").as_bytes().into())
    });
    let folder = Folder::in_memory(files.into());
    folder.set_firm(dir);
    let package = Package::read(folder, PROJECT_FILE)?;
    check_firm_sheets(&package.folder).into_warnings()?;
    package.warnings().iter().for_each(|warning| output::say(format!("{warning}\n")));
    let marks = Marks { values: package.record.values.keys().step_by(5).cloned().collect(), ..Marks::default() };
    let issued = vec![["A", "2026-01-01", "Sample revision"].map(String::from)];
    let mut stamp = Stamp { issued, is_draft: true, marks, narrative: Some(Section::new("revision", "R", "Revision")) };
    report::data_block(&package.contents(&stamp))?.pdf(false)?;
    report::package(&package.contents(&stamp), None)?.pdf(false)?;
    stamp.is_draft = false;
    let sample = report::package(&package.contents(&stamp), None)?.pdf(false)?;
    pdf.map(|path| output::write_file(path, &sample)).transpose()?;
    output::say(format!("{} builds the sample package and the data block", dir.display()));
    Ok(Status::Done)
}

use std::path::{Path, PathBuf};

use super::{FirmOption, Outcome, Status, check, conclude, output};
use crate::diagnostic::Diagnostic;
use crate::revision::{self, Form};

/// Write the calculation package as a draft PDF, with changes since the last revision marked
#[derive(clap::Args)]
pub struct Arguments {
    /// Each project's folder, or its project.toml
    #[arg(default_value = ".")]
    project: Vec<PathBuf>,
    /// The PDF to write [default: calculations.pdf in the project's folder]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Tag the PDF for screen readers, which makes it several times larger
    #[arg(long)]
    tagged: bool,
    /// Write PDF/A-3b with the inputs and results attached, for `calcpack verify`
    #[arg(long)]
    archive: bool,
    /// Also write the generated Typst and its figures into this folder, even if it does not compile
    #[arg(long, value_name = "DIR")]
    typst: Option<PathBuf>,
    #[command(flatten)]
    firm: FirmOption,
}

pub const USUAL_OUTPUT: &str = "calculations.pdf";

pub fn run(arguments: &Arguments) -> Outcome {
    if let Some(path) = &arguments.output {
        if arguments.project.len() > 1 {
            return Err(Diagnostic::error("`--output` names one file, and there are several projects").into());
        }
        output::require_pdf(path)?;
    }
    Ok(arguments.project.iter().map(|project| conclude(build(project, arguments))).max().unwrap_or(Status::Done))
}

fn build(project: &Path, arguments: &Arguments) -> Outcome {
    let package = arguments.firm.open(project)?;
    let path = arguments.output.clone().unwrap_or_else(|| package.folder.root().join(USUAL_OUTPUT));
    if let Some(folder) = &arguments.typst {
        for (name, bytes) in revision::draft_source(&package)? {
            output::write_in_new_folder(&folder.join(name), &bytes)?;
        }
    }
    output::write_file(
        &path,
        &revision::draft(&package, Form { is_tagged: arguments.tagged, is_archive: arguments.archive })?,
    )?;
    let status = check::list_findings(&package);
    output::say(format!("wrote {}", path.display()));
    Ok(status)
}

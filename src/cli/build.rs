use std::path::{Path, PathBuf};

use super::{Outcome, Status, check, conclude, output};
use crate::Package;
use crate::diagnostic::Diagnostic;

/// Write the calculation package as a PDF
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
}

pub fn run(arguments: &Arguments) -> Outcome {
    if let Some(path) = &arguments.output {
        if arguments.project.len() > 1 {
            return Err(Diagnostic::error("`--output` names one file, and there are several projects").into());
        }
        // This also keeps a slip of the keyboard from overwriting an input.
        if !path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("pdf")) {
            return Err(Diagnostic::error(format!("the output {} should end in .pdf", path.display())).into());
        }
    }
    Ok(arguments.project.iter().map(|project| conclude(build(project, arguments))).max().unwrap_or(Status::Done))
}

fn build(project: &Path, arguments: &Arguments) -> Outcome {
    let package = Package::open(project)?;
    let path = arguments.output.clone().unwrap_or_else(|| package.root.join("calculations.pdf"));
    output::write_file(&path, &package.pdf(arguments.tagged)?)?;
    let status = check::list_findings(&package);
    output::say(format!("wrote {}", path.display()));
    Ok(status)
}

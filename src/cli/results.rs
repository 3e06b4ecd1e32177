use std::path::PathBuf;

use super::{FirmOption, Outcome, check, output};
use crate::report::results;

/// Print every value and check
#[derive(clap::Args)]
pub struct Arguments {
    /// The project's folder, or its project.toml
    #[arg(default_value = ".")]
    project: PathBuf,
    /// Text is rounded as on the page; JSON and CSV are not
    #[arg(long, value_enum, default_value = "text")]
    format: Format,
    #[command(flatten)]
    firm: FirmOption,
}

#[derive(Clone, clap::ValueEnum)]
enum Format {
    Text,
    Json,
    Csv,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let package = arguments.firm.open(&arguments.project)?;
    output::print(&match arguments.format {
        Format::Text => results::text(&package.record),
        Format::Json => results::json(&package.edition.name, &package.record),
        Format::Csv => results::csv(&package.record)?,
    })?;
    Ok(check::list_findings(&package))
}

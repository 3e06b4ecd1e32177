use std::path::PathBuf;

use super::{FirmOption, Outcome, Status, output};
use crate::report::explain;

/// Show how one value came about, down to the input cells
#[derive(clap::Args)]
#[command(allow_missing_positional = true)]
pub struct Arguments {
    /// The project's folder, or its project.toml
    #[arg(default_value = ".")]
    project: PathBuf,
    /// A result's id, such as seismic.x.V
    id: String,
    #[command(flatten)]
    firm: FirmOption,
}

pub fn run(arguments: &Arguments) -> Outcome {
    let package = arguments.firm.open(&arguments.project)?;
    output::print(&explain::tree(&package.record, &package.inputs, &arguments.id)?)?;
    Ok(Status::Done)
}

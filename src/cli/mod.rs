//! The command line: arguments in, messages out.

mod build;
mod check;
mod codes;
mod init;
mod output;
mod results;

use std::process::ExitCode;

use clap::Parser;

use crate::diagnostic::Diagnostics;

const AFTER_HELP: &str = "Examples:
  calcpack init my-job --code nyc-2014
  calcpack build my-job
  calcpack results my-job --format json

Exit status: 0 done; 1 done, but a check fails; 2 bad input or usage, with nothing written.";

/// Structural calculation packages for building permits, from TOML and CSV
#[derive(Parser)]
#[command(name = "calcpack", version, after_help = AFTER_HELP)]
enum Command {
    Init(init::Arguments),
    Check(check::Arguments),
    Build(build::Arguments),
    Results(results::Arguments),
    Codes(codes::Arguments),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Done = 0,
    CheckFailed = 1,
    BadInput = 2,
}

type Outcome = Result<Status, Diagnostics>;

fn conclude(outcome: Outcome) -> Status {
    outcome.unwrap_or_else(|errors| {
        output::say(errors.to_string().trim_end());
        Status::BadInput
    })
}

/// Runs the `calcpack` command with this process's arguments.
pub fn run() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Init(arguments) => init::run(&arguments),
        Command::Check(arguments) => check::run(&arguments),
        Command::Build(arguments) => build::run(&arguments),
        Command::Results(arguments) => results::run(&arguments),
        Command::Codes(arguments) => codes::run(&arguments),
    };
    ExitCode::from(conclude(outcome) as u8)
}

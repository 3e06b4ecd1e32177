//! Every test that runs the program. They share one binary, because each binary would link Typst again.

mod combinations;
mod commands;
mod gravity;
mod inputs;
mod members;
mod revisions;
mod samples;
mod seismic;
mod snow;
mod support;
mod wind;

//! Every test that runs the program. They share one binary, because each binary would link Typst again.

mod combinations;
mod commands;
mod firms;
mod gravity;
mod inputs;
mod members;
mod ohio;
mod revisions;
mod samples;
mod seismic;
mod sheets;
mod snow;
mod support;
mod wind;

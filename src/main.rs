fn main() -> std::process::ExitCode {
    calcpack::run()
}

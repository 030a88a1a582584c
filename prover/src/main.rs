//! The `gsix` program.

fn main() -> std::process::ExitCode {
    gsix::run_command()
}

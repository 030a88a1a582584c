//! The `gsix` program.

/// A file of small claims spends a fifth of its time in the system's allocator.
#[cfg(feature = "sat")]
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    gsix::run_command()
}

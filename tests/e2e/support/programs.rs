//! Builds the two programs, and runs them in a scratch folder.

use super::assert_has;
use serde_json::Value as Json;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

/// Cargo builds only a package's own programs for its tests, and these are other packages'.
static PROGRAMS: LazyLock<PathBuf> = LazyLock::new(|| {
    let test = std::env::current_exe().unwrap();
    let folder = test.ancestors().nth(2).unwrap();
    let profile = folder.file_name().unwrap().to_str().unwrap().replace("debug", "dev");
    let mut cargo = std::process::Command::new(env!("CARGO"));
    // With the workspace's features they share the tests' crates. The page's builder is not needed.
    let programs: &[_] = match cfg!(feature = "prover") {
        true => &["--workspace", "--bin=gsix"],
        false => &["--package=gsix-check"],
    };
    cargo.args(["build", "--quiet", "--bin=gsix-check", "--profile", &profile]).args(programs);
    cargo.arg("--target-dir");
    let status = cargo.arg(folder.parent().unwrap()).current_dir(super::repository()).status();
    assert!(status.unwrap().success(), "the programs do not build");
    folder.into()
});

pub fn program(name: &str) -> PathBuf {
    PROGRAMS.join(name).with_extension(std::env::consts::EXE_EXTENSION)
}

pub struct Run {
    pub exit: i32,
    pub bytes: Vec<u8>,
    pub out: String,
    pub err: String,
}

impl Run {
    #[track_caller]
    pub fn exits(self, code: i32) -> Self {
        assert_eq!(self.exit, code, "stdout:\n{}\nstderr:\n{}", self.out, self.err);
        self
    }

    /// On either stream.
    #[track_caller]
    pub fn says(self, part: &str) -> Self {
        assert_has(format!("{}{}", self.out, self.err), part);
        self
    }

    pub fn json(&self) -> Vec<Json> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

pub struct Scratch(tempfile::TempDir);

impl Scratch {
    pub fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn list(&self, folder: &str) -> Vec<String> {
        file_names(&self.path(folder))
    }

    pub fn gsix(&self, arguments: &[&str]) -> Run {
        self.run("gsix", arguments, b"")
    }

    pub fn check(&self, arguments: &[&str]) -> Run {
        self.run("gsix-check", arguments, b"")
    }

    /// Runs a shell command, with the programs on its path. Returns its exit code and its errors.
    #[cfg(target_os = "linux")]
    pub fn shell(&self, line: &str) -> (i32, String) {
        let path = format!("{}:/usr/bin:/bin", PROGRAMS.display());
        let mut command = std::process::Command::new("bash");
        let output =
            command.args(["-c", line]).env("PATH", path).current_dir(&self.0).output().unwrap();
        (output.status.code().unwrap(), String::from_utf8(output.stderr).unwrap())
    }

    pub fn run(&self, name: &str, arguments: &[&str], input: &[u8]) -> Run {
        let mut command = assert_cmd::Command::new(program(name));
        let output =
            command.current_dir(&self.0).args(arguments).write_stdin(input).output().unwrap();
        let [out, err] =
            [&output.stdout, &output.stderr].map(|b| String::from_utf8_lossy(b).into());
        Run {
            exit: output.status.code().expect("killed by a signal"),
            bytes: output.stdout,
            out,
            err,
        }
    }
}

pub fn file_names(folder: &Path) -> Vec<String> {
    let name = |entry: std::io::Result<std::fs::DirEntry>| entry.unwrap().file_name().into_string();
    let mut names: Vec<_> = folder.read_dir().unwrap().map(|entry| name(entry).unwrap()).collect();
    names.sort();
    names
}

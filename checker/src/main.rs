//! The `gsix-check` program: its arguments, its files and its exit code.

use gsix_check::report::{self, Failure, Report, Request};
use gsix_check::{audit::audit, verdict::Exit};
use lexopt::prelude::*;
use std::{env, fs::File, io, io::Read, path::Path, path::PathBuf, process::ExitCode};

/// Each of these options prints a text and checks nothing.
const ABOUT: [&str; 5] = ["-h", "--help", "-V", "--version", "--rules"];

fn main() -> ExitCode {
    let exit = run().unwrap_or_else(|failure| {
        failure.print();
        Exit::NoVerdict
    });
    ExitCode::from(exit as u8)
}

fn run() -> Result<Exit, Failure> {
    // Such an option must stand alone. Beside a certificate, it would give exit 0 with nothing checked.
    let arguments = Vec::from_iter(env::args_os().skip(1));
    if let Some(option) = ABOUT.into_iter().find(|&option| arguments == [option]) {
        return report::print_about(option);
    }
    let request = request()?;
    let mut report = Report::new(&request);
    let audited = audit(&request, open, &mut report);
    report.print(audited.as_ref().err())?;
    let Ok(exit) = audited else { return Ok(Exit::NoVerdict) };
    // `--explain` with no certificate asks for no verdict, and succeeds since the claims could be read.
    if request.explain && request.certificates.is_empty() {
        return Ok(Exit::Passed);
    }
    Ok(exit)
}

fn request() -> Result<Request, Failure> {
    let mut parser = lexopt::Parser::from_env();
    let mut request = Request::default();
    while let Some(argument) = parser.next()? {
        let has_claims = request.claim.is_some() || request.claims.is_some();
        match argument {
            Long("claim") if !has_claims => request.claim = Some(parser.value()?.string()?),
            Long("claims") if !has_claims => request.claims = Some(parser.value()?.into()),
            Long("strict") => request.strict = true,
            Long("cut-free") => request.cut_free = true,
            Long("matrix") => request.matrix = true,
            Long("explain") => request.explain = true,
            Long("json") => request.json = true,
            Value(path) => request.certificates.extend(certificates(path.into())?),
            _ => return Err(Failure::misplaced(argument)),
        }
    }
    report::check_usage(&request)?;
    Ok(request)
}

/// A folder stands for the `.gsix` files directly in it. Hidden files are passed over, since macOS
/// puts one such as `._a.gsix` beside each file that it copies to another kind of disk.
fn certificates(path: PathBuf) -> Result<Vec<PathBuf>, Failure> {
    if path == *"-" || !path.is_dir() {
        return Ok(vec![path]);
    }
    let unlisted = |error| Failure::unlisted(&path, &error);
    let mut found = Vec::new();
    for entry in path.read_dir().map_err(unlisted)? {
        let file = entry.map_err(unlisted)?.path();
        let is_a_certificate = file.extension().is_some_and(|end| end.eq_ignore_ascii_case("gsix"));
        if is_a_certificate && !is_hidden(&file) {
            found.push(file);
        }
    }
    found.sort();
    if found.is_empty() { Err(Failure::empty_folder(&path)) } else { Ok(found) }
}

fn is_hidden(file: &Path) -> bool {
    file.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// The path `-` stands for standard input.
fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if path == "-" { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

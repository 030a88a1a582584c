"""Runs the given checker, and turns what it refuses into annotations. The exit code is its own."""

import json
import os
import re
import subprocess
import sys
from typing import NamedTuple

NO_VERDICT = 2
# The runner keeps this many annotations of a level in a step. It logs the message of every one.
MOST_ANNOTATIONS = 10


class Remark(NamedTuple):
    """The log shows only the message, so that must name the place too."""

    message: str
    place: dict[str, object]


def data(text: object) -> str:
    """Keeps what a user wrote from starting a command, as `::` does after a line break.

    The older `##[` starts one anywhere in a line, and has no escape.
    """
    text = str(text).replace("##[", "## [")
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")


def field(text: object) -> str:
    return data(text).replace(":", "%3A").replace(",", "%2C")


def one_line(text: str) -> str:
    """A line break in a file's name could forge a line of the log."""
    return "".join(sign if sign.isprintable() else "\ufffd" for sign in text)


def annotate(level: str, remark: Remark) -> None:
    fields = ",".join(f"{key}={field(value)}" for key, value in remark.place.items())
    command = f"::{level} {fields}::{data(one_line(remark.message))}\n"
    sys.stdout.buffer.write(command.encode(errors="replace"))


def annotate_all(level: str, remarks: list[Remark]) -> None:
    if len(remarks) > MOST_ANNOTATIONS:
        # This comes first, so that it is among those that the runner keeps.
        marked = MOST_ANNOTATIONS - 1
        message = f"Only {marked} of {len(remarks)} {level}s are marked. The log has them all."
        annotate(level, Remark(message, {"title": f"Some {level}s are left out"}))
    for remark in remarks:
        annotate(level, remark)


def refusals(output: bytes, claims: str) -> list[Remark]:
    remarks = []
    for result in map(json.loads, output.splitlines()):
        reason, certificate = result["error"], result["certificate"]
        if reason is None:
            continue
        if certificate is None:
            line = result["line"]
            title = f"{result['name'] or 'The claim'} is not established"
            message = f"{claims}:{line}: {title}: {reason}"
            remarks.append(Remark(message, {"file": claims, "line": line, "title": title}))
        else:
            message = f"{certificate} is not accepted: {reason}"
            remarks.append(Remark(message, {"file": certificate, "title": "Not accepted"}))
    return remarks


def about_claims(message: str, claims: str) -> Remark:
    place: dict[str, object] = {"file": claims}
    if found := re.match(rf"{re.escape(claims)}: line (\d+)", message):
        place["line"] = found[1]
    return Remark(message, place)


def complaints(output: bytes, claims: str) -> tuple[list[Remark], list[Remark]]:
    """The warnings, a line each, and the error that ended the run, if one did."""
    warnings, rest = [], []
    for line in output.decode(errors="replace").splitlines():
        if line.startswith("warning: "):
            warnings.append(about_claims(f"{claims}: {line.removeprefix('warning: ')}", claims))
        else:
            rest.append(line)
    error = " ".join(rest).removeprefix("error: ")
    return warnings, [about_claims(error, claims)] if error else []


def main(checker: str) -> int:
    claims = os.environ["CLAIMS"]
    command = [checker, "--json", f"--claims={claims}"]
    for name in ("strict", "cut-free"):
        choice = os.environ[name.upper().replace("-", "_")]
        if choice not in ("true", "false"):
            message = f"{name}: expected true or false, found `{choice}`"
            annotate("error", Remark(message, {"title": name}))
            return NO_VERDICT
        command += [f"--{name}"] if choice == "true" else []
    paths = [line.strip() for line in os.environ["CERTIFICATES"].splitlines() if line.strip()]
    done = subprocess.run(
        [*command, "--", *paths], stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    warnings, errors = complaints(done.stderr, claims)
    annotate_all("warning", warnings)
    annotate_all("error", errors + refusals(done.stdout, claims))
    if done.returncode == 0:
        annotate("notice", Remark("Every claim is established.", {"file": claims}))
    return done.returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

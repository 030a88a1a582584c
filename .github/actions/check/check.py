"""Runs the given checker, and turns what it refuses into annotations. The exit code is its own."""

import json
import os
import subprocess
import sys

NO_VERDICT = 2


def annotate(level: str, message: str, **place: object) -> None:
    """All that a user wrote is escaped, so that it cannot start a command of its own."""

    def data(text: object) -> str:
        return str(text).replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A")

    def field(text: object) -> str:
        return data(text).replace(":", "%3A").replace(",", "%2C")

    fields = ",".join(f"{key}={field(value)}" for key, value in place.items())
    sys.stdout.buffer.write(f"::{level} {fields}::{data(message)}\n".encode())


def main(checker: str) -> int:
    claims = os.environ["CLAIMS"]
    command = [checker, "--json", f"--claims={claims}"]
    for name in ("strict", "cut-free"):
        choice = os.environ[name.upper().replace("-", "_")]
        if choice not in ("true", "false"):
            annotate("error", f"expected true or false, found `{choice}`", title=name)
            return NO_VERDICT
        command += [f"--{name}"] if choice == "true" else []
    paths = [line.strip() for line in os.environ["CERTIFICATES"].splitlines() if line.strip()]
    done = subprocess.run(
        [*command, "--", *paths], stdin=subprocess.DEVNULL, capture_output=True, check=False
    )
    for line in map(json.loads, done.stdout.splitlines()):
        if line["error"] is None:
            continue
        if line["certificate"] is None:
            title = f"{line['name'] or 'The claim'} is not established"
            annotate("error", line["error"], file=claims, line=line["line"], title=title)
        else:
            annotate("error", line["error"], file=line["certificate"], title="Not accepted")
    if remarks := done.stderr.decode(errors="replace").strip():
        annotate("error" if done.returncode else "warning", remarks, file=claims)
    if done.returncode == 0:
        annotate("notice", "Every claim is established.", file=claims)
    return done.returncode


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))

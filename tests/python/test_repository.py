"""Certificates in a user's repository: the action, and the hooks for pre-commit."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
import yaml
from conftest import REPOSITORY, pigeonhole

ACTION = REPOSITORY / ".github/actions/check"
CLAIMS = "# mine\nfirst: p ∧ q ⇒ p\nsecond: p, ¬p ⇏ q\n"


def documented(key):
    """The manual's example in YAML that has this key."""
    text = (REPOSITORY / "docs/ci.md").read_text(encoding="utf-8")
    blocks = [rest.split("```")[0] for rest in text.split("```yaml\n")[1:]]
    return next(block for block in blocks if key in yaml.safe_load(block))


@pytest.fixture
def folder(programs, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("claims.six").write_text(CLAIMS, encoding="utf-8")
    programs.run("gsix", "prove", "claims.six", "--out-dir", "certs")
    return tmp_path


def act(programs, **given):
    """Runs the script with the variables that the action gives it."""
    action = yaml.safe_load((ACTION / "action.yml").read_text(encoding="utf-8"))
    inputs = {name: own["default"] for name, own in action["inputs"].items()} | given
    values = {f"${{{{ inputs.{name} }}}}": value for name, value in inputs.items()}
    variables = {name: values[own] for name, own in action["runs"]["steps"][-1]["env"].items()}
    command = [sys.executable, "-I", ACTION / "check.py", programs.folder / "gsix-check"]
    done = subprocess.run(command, env=variables, capture_output=True, check=False)
    assert done.stderr == b""
    return done.returncode, done.stdout.decode().splitlines()


def test_the_action_marks_a_failed_claim_at_its_line(programs, folder):
    assert act(programs) == (0, ["::notice file=claims.six::Every claim is established."])
    Path("claims.six").write_text(CLAIMS.replace("⇏ q", "⇏ r"), encoding="utf-8")
    code, [line] = act(programs)
    assert code == 1
    assert line.startswith(
        "::error file=claims.six,line=3,title=second is not established::"
        "claims.six:3: second is not established: expected a certificate of `p, ¬p ⇏ r`"
    )


def logged(lines, level):
    """What the runner writes to the log: the messages, without their properties."""
    return [line.split("::", 2)[2] for line in lines if line.startswith(f"::{level} ")]


@pytest.mark.parametrize("count", [10, 11, 500])
def test_the_action_logs_every_failure_and_says_when_some_are_not_marked(programs, folder, count):
    missing = range(1, count)
    Path("claims.six").write_text("".join(f"c{line}: p{line} => p{line}\n" for line in missing))
    Path("certs/bad.gsix").write_text("no certificate")
    code, lines = act(programs)
    messages = logged(lines, "error")
    assert code == 1 and len(messages) == len(lines)
    if count > 10:
        assert messages.pop(0) == f"Only 9 of {count} errors are marked. The log has them all."
    assert [message.split(": expected")[0] for message in messages] == [
        "certs/bad.gsix is not accepted: byte 0",
        *(f"claims.six:{line}: c{line} is not established" for line in missing),
    ]


def test_warnings_do_not_hide_the_fault_that_ends_a_run(programs, folder):
    Path("claims.six").write_text("p => p # \u202e\n" * 200 + "p & => p\n", encoding="utf-8")
    code, lines = act(programs, strict="false")
    summary, *warnings = logged(lines, "warning")
    assert summary == "Only 9 of 200 warnings are marked. The log has them all."
    assert [one.split(": expected")[0] for one in warnings] == [
        f"claims.six: line {line}" for line in range(1, 201)
    ]
    assert code == 2
    assert lines[-1].startswith("::error file=claims.six,line=201::claims.six: line 201, column 5")


def test_the_action_keeps_names_as_text(programs, folder):
    Path("certs/a,b%\n::stop-commands::x.gsix").write_text("no certificate")
    code, [line] = act(programs)
    assert code == 1
    assert line.startswith("::error file=certs/a%2Cb%25%0A%3A%3Astop-commands%3A%3Ax.gsix,title=")
    assert logged([line], "error")[0].startswith("certs/a,b%25\ufffd::stop-commands::x.gsix is not")


@pytest.mark.parametrize("command", ["##[error]x", "###[error]x", "\n::error::x", "\r::error::x"])
def test_no_text_of_a_user_starts_a_command(programs, folder, command):
    Path(f"certs/{command}.gsix").write_text("no certificate")
    for given in [{}, {"claims": command}, {"strict": command}]:
        code, [line] = act(programs, **given)
        assert code != 0 and line.startswith("::error ")
        assert "error" in logged([line], "error")[0] and "##[" not in line


def test_the_action_fails_wherever_the_checker_does(programs, folder):
    Path("odd.six").write_text("first: p \\land q => p\n")
    Path("cut.six").write_text(pigeonhole(3), encoding="utf-8")
    programs.run("gsix", "prove", "cut.six", "--engine=cdcl", "--out-dir", "cut")
    with_cut = {"claims": "cut.six", "certificates": "certs\ncut\n"}
    assert act(programs, claims="odd.six", strict="false")[0] == act(programs, **with_cut)[0] == 0
    for given, code, reason in [
        ({"claims": "odd.six"}, 2, "line 1: --strict: expected no LaTeX"),
        (with_cut | {"cut-free": "true"}, 1, "cut"),
        ({"certificates": "--help"}, 2, "file=--help"),
        ({"certificates": ""}, 2, "nothing to check"),
        ({"strict": "yes"}, 2, "expected true or false"),
    ]:
        found, lines = act(programs, **given)
        assert found == code and lines[0].startswith("::error") and reason in lines[0], lines


def test_the_manuals_workflow_fits_the_schema_and_the_action(tmp_path):
    (tmp_path / "proofs.yml").write_text(documented("jobs"))
    schema = "--builtin-schema=vendor.github-workflows"
    subprocess.run(["check-jsonschema", schema, tmp_path / "proofs.yml"], check=True)
    step = yaml.safe_load(documented("jobs"))["jobs"]["check"]["steps"][-1]
    assert f"/{ACTION.relative_to(REPOSITORY)}@" in step["uses"]
    assert (
        step["with"].keys() <= yaml.safe_load((ACTION / "action.yml").read_text())["inputs"].keys()
    )


def test_the_hooks_format_prove_and_check_each_commit(programs, folder, tmp_path_factory):
    """pre-commit clones this repository, so it tests the hooks as they are committed."""
    environment = os.environ | {
        "PATH": f"{programs.folder}{os.pathsep}{os.environ['PATH']}",
        "PRE_COMMIT_HOME": str(tmp_path_factory.mktemp("pre-commit")),
    }

    def run(line, exits=0):
        done = subprocess.run(line, shell=True, env=environment, capture_output=True, check=False)
        output = (done.stdout + done.stderr).decode()
        assert done.returncode == exits, output
        return output

    config = yaml.safe_load(documented("repos"))
    config["repos"][0] |= {
        "repo": str(REPOSITORY),
        "rev": run(f"git -C {REPOSITORY} rev-parse HEAD").strip(),
    }
    Path(".pre-commit-config.yaml").write_text(yaml.safe_dump(config))
    run("git init && git config user.name test && git config user.email test@example.org")
    commit = "git commit --message=claims"
    assert run(f"pre-commit install && git add . && {commit}").count("Passed") == 3

    Path("claims.six").write_text("first: p & q => p\nthird: q => q\n")
    assert "certs/third.gsix\nerror: the files above" in run(f"git add . && {commit}", exits=1)
    assert Path("claims.six").read_text(encoding="utf-8") == "first: p ∧ q ⇒ p\nthird: q ⇒ q\n"
    run(f"git add . && {commit}")
    assert run("git ls-files certs").split() == ["certs/first.gsix", "certs/third.gsix"]

    assert "third: not established" in run(f"git rm certs/third.gsix && {commit}", exits=1)

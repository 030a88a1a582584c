"""The workflows, a checkout on Windows, and `.ci/run` in a contributor's clone."""

import json
import os
import re
import subprocess
from shutil import copy, which

import pytest
import yaml
from conftest import REPOSITORY

WORKFLOWS = REPOSITORY / ".github/workflows"
# The first major version of each action that runs on Node 24, by its `action.yml`.
ON_NODE_24 = {
    "actions/checkout": 5,
    "actions/download-artifact": 7,
    "actions/setup-python": 6,
    "actions/upload-artifact": 6,
    "PyO3/maturin-action": 1,
}


def read(path):
    return (REPOSITORY / path).read_text(encoding="utf-8")


def workflow(name):
    return yaml.safe_load(read(WORKFLOWS / name))


def git(folder, *arguments):
    return subprocess.check_output(["git", *arguments], cwd=folder, text=True)


def script(path, text):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"#!/bin/sh\n{text}\n")
    path.chmod(0o755)


def test_every_action_runs_on_node_24():
    text = "".join(map(read, [*WORKFLOWS.iterdir(), "docs/ci.md"]))
    used = [one.split("@") for one in re.findall(r"uses: (?!OWNER/)(\S+)", text)]
    assert {action for action, _ in used} == ON_NODE_24.keys()
    for action, version in used:
        assert int(version.removeprefix("v")) >= ON_NODE_24[action], action


def test_a_release_is_built_for_the_oldest_systems_that_the_manual_names():
    manual, jobs = read("docs/releases.md"), workflow("release.yml")["jobs"]
    glibc = re.search(r"glibc (\d+\.\d+) or later", manual)[1].replace(".", "_")
    builds = jobs["programs"]["strategy"]["matrix"]["include"]
    assert jobs["programs"]["container"] == "${{ matrix.container }}"
    assert [one["container"] for one in builds if one["system"].startswith("ubuntu")] == [
        f"quay.io/pypa/manylinux_{glibc}_{machine}" for machine in ("x86_64", "aarch64")
    ]
    wheels = [step for step in jobs["wheels"]["steps"] if "maturin" in step.get("uses", "")]
    assert [step["with"]["manylinux"] for step in wheels] == [glibc, glibc]

    macos = re.search(r"macOS (\d+\.\d+) or later", manual)[1]
    for path in WORKFLOWS.iterdir():
        assert workflow(path)["env"]["MACOSX_DEPLOYMENT_TARGET"] == macos


@pytest.mark.parametrize("result", ["success", "failure", "cancelled", "skipped"])
def test_the_draft_tells_every_result_but_success(tmp_path, result):
    jobs = workflow("release.yml")["jobs"]
    draft = jobs.pop("draft")
    step = draft["steps"][-1]
    assert set(draft["needs"]) == jobs.keys() and step["env"]["JOBS"] == "${{ toJSON(needs) }}"
    results = dict.fromkeys(jobs, "success") | {"wheels": result, "page": result}
    # This stands in for GitHub's program, and prints the notes.
    script(tmp_path / "gh", 'while [ "$1" != --notes ]; do shift; done; printf %s "$2"')
    environment = {
        "PATH": f"{tmp_path}{os.pathsep}{os.environ['PATH']}",
        "JOBS": json.dumps({job: {"result": own, "outputs": {}} for job, own in results.items()}),
    }
    command = ["bash", "-e", "-c", step["run"]]
    notes = subprocess.check_output(command, env=environment, cwd=tmp_path, text=True)
    told = [] if result == "success" else ["wheels", "page"]
    assert notes.splitlines() == [
        f"Files are missing: the result of the job {job} is {result}." for job in told
    ]


def test_each_push_runs_the_readmes_test_command_on_three_systems():
    tests = workflow("test.yml")
    job = tests["jobs"]["test"]
    # PyYAML reads the key `on` as a truth value.
    assert "push" in tests[True]
    systems = [name.split("-")[0] for name in job["strategy"]["matrix"]["system"]]
    assert systems == ["ubuntu", "macos", "windows"]
    assert f"This runs the tests:\n\n```sh\n{job['steps'][-1]['run']}\n```" in read("README.md")


@pytest.fixture
def clone(tmp_path):
    """The last commit, as Git for Windows checks it out by default."""
    git(tmp_path, "clone", "--quiet", "--config=core.autocrlf=true", REPOSITORY, "clone")
    return tmp_path / "clone"


def assert_stored_as_it_is(clone, files):
    stored = git(clone, "rev-parse", *(f":{file}" for file in files)).split()
    found = git(clone, "hash-object", "--no-filters", "--", *files).split()
    assert [file for file, old, new in zip(files, stored, found, strict=True) if old != new] == []


def test_autocrlf_changes_no_file_of_a_checkout(clone):
    files = git(clone, "ls-files", "-z").split("\0")[:-1]
    assert ".github/hooks/check" in files
    assert_stored_as_it_is(clone, [file for file in files if not (clone / file).is_symlink()])
    git(clone, "add", "--renormalize", ".")
    assert git(clone, "status", "--porcelain") == ""


def test_new_test_data_keeps_its_line_ends_and_a_new_script_does_not(clone):
    data = ["certs/conformance/claims/new.six", "tests/e2e/prover/data/new.cnf", "new.gsix"]
    for file in [*data, ".ci/new"]:
        (clone / file).write_bytes(b"first\r\nsecond\n")
    git(clone, "add", ".")
    assert_stored_as_it_is(clone, data)
    assert git(clone, "cat-file", "-s", ":.ci/new").strip() == str(len("first\nsecond\n"))


def commands_of_ci(folder):
    """Runs `.ci/run` with each of its tools only recorded. Returns those, and its last line."""
    root, tools, log = folder / "gsix", folder / "tools", folder / "log"
    scripts = [path.relative_to(REPOSITORY) for path in (REPOSITORY / ".ci").iterdir()]
    for path in [*scripts, "checker/formal/build"]:
        script(root / path, f'echo {path} "$@" >>"$LOG"')
    copy(REPOSITORY / ".ci/run", root / ".ci/run")
    for path in (tools, root / "prover/web", root / "target/release", folder / "scratch"):
        path.mkdir(parents=True, exist_ok=True)
    for name in ("dirname", "realpath"):
        script(tools / name, f'exec {which(name)} "$@"')
    script(tools / "mktemp", f"echo {folder}/scratch")
    (folder / "start").write_text('command_not_found_handle() { echo "$@" >>"$LOG"; }\n')
    log.write_text("")
    environment = {"PATH": tools, "LOG": log, "BASH_ENV": folder / "start"}
    printed = subprocess.check_output([root / ".ci/run"], env=environment, text=True)
    return set(log.read_text().splitlines()), printed.splitlines()[-1]


def test_ci_leaves_out_only_the_published_cases_where_they_are_absent(tmp_path):
    without, last = commands_of_ci(tmp_path)
    assert last.startswith("The published cases were left out")
    assert {".ci/page", "checker/formal/build", ".ci/packages", ".ci/wheels"} < without

    cases = tmp_path / "shared/cases"
    cases.mkdir(parents=True)
    whole, last = commands_of_ci(tmp_path)
    assert last.startswith("== Done")
    [tests] = without - whole
    assert tests.startswith("pytest ")
    assert whole - without == {f".ci/cases {cases}", f"{tests} --cases {cases}"}

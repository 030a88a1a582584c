"""What a terminal shows during a long search."""

import os
import pty
import re
import subprocess
from contextlib import contextmanager

import pytest
from conftest import pigeonhole


@contextmanager
def on_a_terminal(command):
    """Gives the process, and a function that reads what it has shown."""
    ours, theirs = pty.openpty()
    with subprocess.Popen(command, stderr=theirs, env={**os.environ, "TERM": "xterm"}) as process:
        os.close(theirs)
        try:
            yield process, lambda: os.read(ours, 4096).decode(errors="replace")
        finally:
            process.terminate()
    os.close(ours)


def test_a_long_search_shows_time_conflicts_and_proof_size(programs):
    command = [programs.folder / "gsix", "prove", pigeonhole(12), "--engine", "sat"]
    with on_a_terminal([*command, "--timeout", "60"]) as (prover, read):
        shown = ""
        while len(set(re.findall(r"\d+s +([\d,]+) conflicts, [\d.]+ \w*B of proof", shown))) < 3:
            shown += read()
    assert prover.returncode == 143


@pytest.mark.parametrize(
    ("arguments", "stage"),
    [
        (["compare", *["--logic=mbc"] * 64], r"against mbc\S*: sequents of \d+ symbols"),
        (["compare", "--logic=six", pigeonhole(14)], "0 of 1 cells"),
        (
            ["define", "--logic=goedel4", "((p <-> q) <-> (r <-> s)) <-> (~t & u | p)"],
            r"formulas of \d+ symbols",
        ),
    ],
)
def test_a_comparison_and_a_definition_show_their_stage(programs, arguments, stage):
    with on_a_terminal([programs.folder / "gsix", *arguments]) as (process, read):
        shown = ""
        while not re.search(stage, shown):
            shown += read()
        assert process.poll() is None

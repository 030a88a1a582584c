"""What a terminal shows during a long search."""

import os
import pty
import re
import subprocess

from conftest import pigeonhole


def test_a_long_search_shows_time_conflicts_and_proof_size(programs):
    ours, theirs = pty.openpty()
    command = [programs.folder / "gsix", "prove", pigeonhole(12), "--engine", "sat"]
    environment = {**os.environ, "TERM": "xterm"}
    with subprocess.Popen([*command, "--timeout", "60"], stderr=theirs, env=environment) as prover:
        os.close(theirs)
        shown = ""
        while len(set(re.findall(r"\d+s +([\d,]+) conflicts, [\d.]+ \w*B of proof", shown))) < 3:
            shown += os.read(ours, 4096).decode(errors="replace")
        prover.terminate()
    os.close(ours)
    assert prover.returncode == 143

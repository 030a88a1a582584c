"""The manual's worked example does what it says."""

import os
import subprocess

from conftest import REPOSITORY

TEXT = (REPOSITORY / "docs/example.md").read_text(encoding="utf-8")


def blocks(language):
    return [rest.split("```")[0] for rest in TEXT.split(f"```{language}\n")[1:]]


def run(programs, folder, matrix, commands):
    (folder / "four.toml").write_text(matrix, encoding="utf-8")
    (folder / "claims.six").write_text(blocks("text")[0], encoding="utf-8")
    environment = os.environ | {"PATH": f"{programs.folder}{os.pathsep}{os.environ['PATH']}"}
    command = ["bash", "-ec", commands]
    return subprocess.run(command, cwd=folder, env=environment, capture_output=True, check=True)


def test_its_commands_lead_to_an_appendix_with_each_checked_digest(programs, tmp_path):
    done = run(programs, tmp_path, blocks("toml")[0], "".join(blocks("sh")))
    assert done.stderr == b""
    checked = programs.json("gsix-check", tmp_path / "certs", "--claims", tmp_path / "claims.six")
    printed = subprocess.check_output(["pdftotext", tmp_path / "appendix.pdf", "-"], text=True)
    assert len(checked) == 4 and all(one["digest"] in "".join(printed.split()) for one in checked)


def test_the_misprint_gets_its_warning(programs, tmp_path):
    misprinted = blocks("toml")[0].replace('["1", "n", "b", "0"]', '["1", "n", "b", "1"]')
    warning = run(programs, tmp_path, misprinted, blocks("sh")[0]).stderr.decode()
    assert "¬ is not classical on 0 and 1" in warning

"""The two commands, the types, and the manual's examples."""

import doctest
import signal
import subprocess
import sys
import time
from importlib import metadata
from pathlib import Path

import gsix
import pytest
from conftest import REPOSITORY, SCRIPTS, pigeonhole, run


def test_the_package_is_the_installed_one_for_any_later_python():
    assert Path(gsix.__file__).is_relative_to(sys.prefix)
    assert ".abi3." in gsix._native.__file__
    assert run("gsix", "--version").stdout.decode() == f"gsix {gsix.__version__}\n"


@pytest.mark.parametrize(("package", "holder"), [("gsix", "Armin Biere"), ("gsix-check", "blake3")])
def test_each_package_carries_its_notices(package, holder):
    [notices] = [file for file in metadata.files(package) if file.name == "NOTICES.txt"]
    assert holder in notices.read_text(encoding="utf-8")


def test_the_command_proves_and_the_real_checker_checks():
    assert (SCRIPTS / "gsix-check").read_bytes()[:2] != b"#!"
    certificate = run("gsix", "prove", "p & q => p", "--engine=sat", "-o", "-").stdout
    run("gsix-check", "-", "--claim", "p & q => p", stdin=certificate)
    wrong = run("gsix-check", "-", "--claim", "p & q => q", stdin=certificate, exits=1)
    assert b"not established" in wrong.stdout
    run("gsix-check", REPOSITORY / "certs", "--claims", REPOSITORY / "certs/paper.six")


def test_the_command_keeps_its_exit_codes():
    assert b"NOT AS CLAIMED" in run("gsix", "prove", "p => q", exits=1).stdout
    assert b"expected a formula" in run("gsix", "prove", "p & => q", exits=2).stderr
    assert b"Usage: gsix" in run("python", "-m", "gsix", "nonesuch", exits=2).stderr
    hard = pigeonhole(14).encode()
    assert b"unknown" in run("gsix", "prove", "-", "--timeout=0.1", stdin=hard, exits=3).stdout


@pytest.mark.parametrize("command", ["prove", "fmt"])
def test_ctrl_c_stops_the_command(command):
    Path("hard.cnf").write_text(pigeonhole(14))
    process = subprocess.Popen(
        [SCRIPTS / "gsix", command, "hard.cnf" if command == "prove" else "-"],
        stdin=subprocess.PIPE,
        stderr=subprocess.PIPE,
    )
    time.sleep(2)
    process.send_signal(signal.SIGINT)
    assert process.wait(timeout=60) in (130, -signal.SIGINT)
    assert process.stderr.read() == b""


def test_the_types_are_installed_and_agree_with_the_module():
    run("python", "-m", "mypy.stubtest", "gsix._native")
    Path("user.py").write_text('import gsix\nvalid: str = gsix.prove("p => p").valid\n')
    assert b'type "bool"' in run("mypy", "--strict", "user.py", exits=1).stdout


@pytest.mark.parametrize("page", ["README.md", "docs/python.md", "prover/python/README.md"])
def test_the_manuals_examples_run(page):
    text = (REPOSITORY / page).read_text(encoding="utf-8")
    blocks = [rest.split("```")[0] for rest in text.split("```pycon\n")[1:]]
    # The one script of the manual has a test of its own.
    assert blocks and text.count("```python") == text.count("from dask.distributed import")
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted > 0 and results.failed == 0


def test_the_packages_own_example_runs():
    assert tuple(doctest.testmod(gsix)) == (0, 2)

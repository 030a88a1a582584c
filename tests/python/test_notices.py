"""What is published carries the licence of each crate in it."""

import subprocess

import pytest
from conftest import REPOSITORY

SYSTEMS = [
    "x86_64-unknown-linux-gnu",
    "aarch64-unknown-linux-gnu",
    "aarch64-apple-darwin",
    "x86_64-pc-windows-msvc",
]


@pytest.mark.parametrize(
    ("folder", "packages", "targets"),
    [
        ("checker", ["gsix-check"], SYSTEMS),
        ("prover/python", ["gsix", "gsix-python"], SYSTEMS),
        ("prover/web", ["gsix-web-prover", "gsix-web-checker"], ["wasm32-unknown-unknown"]),
    ],
)
def test_the_notices_name_every_crate_at_its_version(folder, packages, targets):
    command = ["cargo", "tree", "--locked", "--edges=normal,no-proc-macro", "--prefix=none"]
    command += [f"--package={one}" for one in packages] + [f"--target={one}" for one in targets]
    lines = subprocess.check_output(command, cwd=REPOSITORY, text=True).splitlines()
    crates = {
        line.split(" (")[0].replace(" v", " ") for line in lines if not line.startswith("gsix")
    }
    notices = (REPOSITORY / folder / "NOTICES.txt").read_text(encoding="utf-8")
    assert len(crates) > 3 and "<copyright holders>" not in notices
    assert crates <= {line.strip() for line in notices.splitlines()}, "run .ci/notices"


def test_the_page_shows_its_notices(page):
    notices = (REPOSITORY / "prover/web/NOTICES.txt").read_text(encoding="utf-8")
    page.get_by_text("Licences", exact=True).click()
    assert page.locator("#notices pre").text_content().endswith(notices)

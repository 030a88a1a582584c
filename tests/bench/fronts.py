"""Times the page and the Python package beside the command. Build and install them first."""

import argparse
import contextlib
import statistics
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from shutil import which
from urllib.parse import quote

import instances
import matrices
from engines import small_claims
from many_valued import write_claims
from measure import Command, race
from playwright.sync_api import Page, sync_playwright
from run import put_programs_on_path

PAGE = Path(__file__).resolve().parents[2] / "target/web/gsix.html"
FIRST_CLAIM = "∇¬∇(p ∧ q) ⇒ ¬∇p ∨ ¬∇q"

# Each is a whole program, which is given the claims file and reads every verdict.
WAYS = {
    "`prove_all`, given the file": "answers = gsix.prove_all(path)",
    "`prove_all`, given a list": "answers = gsix.prove_all(path.read_text().splitlines())",
    "`prove` in a loop": "answers = map(gsix.prove, path.read_text().splitlines())",
}

# Runs before the page's own script, and notes when the first line of a proof is there.
WATCH = """window.drawn = new Promise(resolve => new MutationObserver(() => {
    if (document.querySelector("#evidence li")) requestAnimationFrame(() => resolve(performance.now()));
}).observe(document, {childList: true, subtree: true}))"""

# Playwright's own `fill` enters a text line by line, which takes longer than the search.
ENTER = """text => {
    const field = document.getElementById("claims");
    field.value = text;
    field.dispatchEvent(new Event("input"));
}"""

DECIDED = "() => /^(Valid|Invalid)/.test(document.getElementById('status').textContent)"


def python_rows(count: int) -> Iterator[str]:
    Path("small.six").write_text(small_claims(count), encoding="utf-8")
    command = Command("gsix prove small.six", exits=(1,))
    valid = sum(line.startswith("valid") for line in command.run()[2].splitlines())
    yield f"| {count:,} small claims | Claims a second | The command's | Ratio of times |"
    yield "| --- " * 4 + "|"
    for name, line in WAYS.items():
        start = "import gsix, pathlib\npath = pathlib.Path('small.six')"
        end = "print(sum(answer.valid for answer in answers), 'valid')"
        Path("way.py").write_text(f"{start}\n{line}\n{end}\n", encoding="utf-8")
        way = Command(f"{sys.executable} -X utf8 way.py", says=f"{valid} valid")
        ours, theirs = race([way], [command])
        yield f"| {name} | {count / ours:,.0f} | {count / theirs:,.0f} | {ours / theirs:.2g} |"


def time_to_verdict(page: Page, text: str) -> float:
    start = time.perf_counter()
    page.evaluate(ENTER, text)
    page.wait_for_function(DECIDED, timeout=120_000)
    return time.perf_counter() - start


def page_rows(rounds: int, holes: int) -> Iterator[str]:
    hard = instances.to_dimacs(instances.pigeonhole(holes))
    Path("hard.cnf").write_text(hard, encoding="utf-8")
    command = Command("gsix prove hard.cnf", says="valid")
    firsts, searches, natives = [], [], []
    with sync_playwright() as playwright:
        for _ in range(rounds):
            # A new browser has compiled nothing yet.
            browser = playwright.chromium.launch(executable_path=which("chromium"))
            page = browser.new_page()
            page.add_init_script(WATCH)
            page.goto(f"{PAGE.as_uri()}#claim={quote(FIRST_CLAIM)}")
            firsts.append(page.evaluate("window.drawn") / 1000)
            searches.append(time_to_verdict(page, hard))
            browser.close()
            natives.append(command.run()[0])
    first, search, native = map(statistics.median, (firsts, searches, natives))
    yield "| The page | |\n| --- | --- |"
    yield f"| Size | {PAGE.stat().st_size:,} bytes |"
    yield f"| From opening a link on disk to its drawn proof | {first:.2g} s |"
    yield (
        f"| Pigeonhole {holes}, from entering it to the verdict | {search:.2g} s, "
        f"{search / native:.2g} times the command's |"
    )


def table_rows(problems: list[matrices.Problem]) -> Iterator[str]:
    yield "| Claim in tables | The page, s | The command, s | Ratio |"
    yield "| --- " * 4 + "|"
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=which("chromium"))
        for problem in problems:
            write_claims(problem)
            (native,) = race([Command("gsix prove a.six")])
            page = browser.new_page()
            page.goto(f"{PAGE.as_uri()}#claim={quote(FIRST_CLAIM)}")
            page.wait_for_function(DECIDED)
            seconds = time_to_verdict(page, Path("a.six").read_text(encoding="utf-8"))
            page.close()
            yield f"| {problem.name} | {seconds:.2g} | {native:.2g} | {seconds / native:.2g} |"
        browser.close()


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true", help="tiny instances, to try the script")
    quick = parser.parse_args().quick
    put_programs_on_path()
    with tempfile.TemporaryDirectory() as folder, contextlib.chdir(folder):
        print(*python_rows(100 if quick else 100_000), "", sep="\n", flush=True)
        print(*(page_rows(1, 4) if quick else page_rows(5, 10)), "", sep="\n", flush=True)
        laws = matrices.laws(matrices.lukasiewicz(7 if quick else 32))
        print(*table_rows([*laws, matrices.tollens(3 if quick else 300)]), sep="\n")


if __name__ == "__main__":
    main()

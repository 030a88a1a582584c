"""Each derivation that is shown in another logic than Six is imported, unless a line is altered."""

import re

import pytest
from conftest import REPOSITORY
from test_latex import FORMATS, compiled

LINE = re.compile(r"^ *(\d+)\. (.*?)( +\([^()]*\)(?:'s)?[\d, ]*)$", re.MULTILINE)


@pytest.fixture
def files(request):
    """Each claims file with its logic."""
    own = REPOSITORY / "tests/e2e/prover/data/logics"
    found = [(claims, claims.stem) for claims in sorted(own.glob("*.six"))]
    if cases := request.config.getoption("--cases"):
        found += [(claims, claims.stem) for claims in (cases / "statements/logics").glob("*.six")]
        found += [(claims, claims.with_suffix(".toml")) for claims in cases.glob("tables/*.six")]
    return found


def test_shown_derivations_are_imported_and_altered_ones_refused(programs, files, tmp_path):
    derivations = 0
    for number, (claims, logic) in enumerate(files):
        proved, imported = tmp_path / f"proved{number}", tmp_path / f"imported{number}"
        imported.mkdir()
        programs.run("gsix", "prove", claims, "--logic", logic, "--out-dir", proved)
        for path in proved.iterdir():
            for style in ([], ["--compact"]):
                options = ("--claims", claims, "--logic", logic, *style)
                text = programs.run("gsix", "show", path, *options).decode()
                programs.run("gsix", "import", "-", "-o", imported / path.name, stdin=text.encode())
                if "countermodel:" in text:
                    continue
                derivations += 1
                lines = list(LINE.finditer(text))
                line = lines[(len(lines) - 1) // 2]
                altered = text[: line.start(2)] + "⇒ other" + text[line.end(2) :]
                refusal = programs.refusal("import", "-", "--logic", logic, stdin=altered.encode())
                assert f"(step {line[1]})" in refusal, altered
        formatted = programs.run("gsix", "fmt", claims, "--logic", logic)
        programs.run("gsix-check", imported, "--claims", "-", stdin=formatted)
    assert derivations > 100


@pytest.mark.parametrize("kind", FORMATS)
def test_documents_in_other_logics_compile(programs, files, tmp_path, kind):
    for claims, logic in files:
        if claims.stem in ("fde", "mbc", "lukasiewicz5", "st"):
            options = ("--logic", logic, "--format", kind, "--standalone", "--compact")
            text = compiled(programs.run("gsix", "show", claims, *options).decode(), tmp_path, kind)
            text = " ".join(text.split())
            assert "These rules" in text and "digests" in text and "∇" not in text

"""The LaTeX and DOT views, put to pdflatex and Graphviz."""

import json
import re
import subprocess

import pytest
from conftest import pigeonhole

# In PDF points: the text block of the article class on letter paper, and its page number.
LEFT, RIGHT, TOP, BOTTOM = 133, 479, 120, 708
ODD_NAMES = "a_b_c, x', _, ñandú, α_1, дождь, 雨, p₁, input, " + "W" * 200
AWKWARD = [
    f"{ODD_NAMES} ⇒ {' ∧ '.join(ODD_NAMES.split(', ')[:9])}",
    f"{ODD_NAMES} ⇏ q",
    "⇒ " + "∘" * 200 + "p",
    "¬¬" * 80 + "p ⇒ p",
    f"¬({' ∧ '.join(f'p{i}' for i in range(25))}) ⇒ {' ∨ '.join(f'¬p{i}' for i in range(25))}",
    "⇏",
]


def compiled(source, folder):
    """Returns the text of the PDF, having checked that nothing passes the margin."""
    (folder / "a.tex").write_text(source, encoding="utf-8")
    command = ["pdflatex", "-interaction=nonstopmode", "-no-shell-escape", "a.tex"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log[-3000:]
    assert "Overfull" not in log, log[log.index("Overfull") :][:500]
    boxes = subprocess.check_output(["pdftotext", "-bbox", "a.pdf", "-"], cwd=folder).decode()
    words = re.findall(r'<word xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)"', boxes)
    assert words
    for left, top, right, bottom in (map(float, word) for word in words):
        assert LEFT <= left and right <= RIGHT and TOP <= top and bottom <= BOTTOM
    return subprocess.check_output(["pdftotext", "a.pdf", "-"], cwd=folder).decode()


def test_the_papers_results_compile_alone_within_the_margins(programs, papers_results, tmp_path):
    for data in papers_results:
        assert compiled(programs.show(data, "--format", "latex", "--standalone"), tmp_path).strip()


def test_fragments_compile_together(programs, proved, tmp_path):
    fragments = [
        programs.show(one, "--format", "latex") for some in proved.values() for one in some
    ]
    preamble = r"\documentclass{article}\usepackage{amssymb,bussproofs,graphicx}\begin{document}"
    assert "since under" in compiled("\n".join([preamble, *fragments, r"\end{document}"]), tmp_path)


@pytest.mark.parametrize("claim", AWKWARD, ids=range(len(AWKWARD)))
def test_odd_names_and_wide_or_deep_proofs_fit(programs, tmp_path, claim):
    source = programs.show(programs.prove(claim), "--format", "latex", "--standalone")
    assert "To see one" not in compiled(source, tmp_path)


def test_a_proof_with_cuts_is_split_and_a_huge_one_summarized(programs, tmp_path):
    def pages(holes, *options):
        data = programs.prove(pigeonhole(holes), "--engine", "sat")
        return compiled(
            programs.show(data, "--format", "latex", "--standalone", *options), tmp_path
        )

    assert "D12" in pages(3).replace(" ", "")
    assert "To see one lemma" in pages(7)
    assert "(lemma" in pages(7, "--lemma", "500")


def test_generated_calculi_and_their_derivations_compile(programs, tmp_path):
    for name in ("gsix", "sf-six", "ts-six", "streamlined", "s"):
        source = programs.run("gsix", "calculus", name, "--format", "latex", "--standalone")
        assert "sound" in compiled(source.decode(), tmp_path)
    for name in ("sf-six", "ts-six", "s"):
        options = ("--calculus", name, "--format", "latex", "--standalone")
        source = programs.run("gsix", "derive", "p ∨ q ⇒ ¬(¬p ∧ ¬q)", *options)
        assert "¬" in compiled(source.decode(), tmp_path)


def test_graphviz_reads_each_line_as_a_node(programs):
    for claim in ["p ∨ q' ⇒ ¬(¬p ∧ ¬q')", AWKWARD[0]]:
        data = programs.prove(claim)
        source = programs.show(data, "--format", "dot").encode()
        graph = json.loads(subprocess.check_output(["dot", "-Tjson"], input=source))
        assert len(graph["objects"]) == len(programs.show(data).splitlines()) - 1
        assert len(graph["edges"]) == len(graph["objects"]) - 1
    source = programs.show(programs.prove(AWKWARD[1]), "--format", "dot").encode()
    assert "countermodel" in subprocess.check_output(["dot", "-Tsvg"], input=source).decode()

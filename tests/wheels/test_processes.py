"""Other processes, and one whose standard streams are closed."""

import copy
import functools
import multiprocessing
import operator
import pickle
import subprocess
from pathlib import Path

import gsix
import pytest
from conftest import REPOSITORY, SCRIPTS, pigeonhole, run

MATRIX = """values = ["f", "u", "t"]
designated = ["t"]
[connectives]
"%" = ["t", "u", "f"]
or = [["f", "u", "t"], ["u", "u", "t"], ["t", "t", "t"]]
"""


def facts(answer):
    keys = ["name", "claim", "claim_id", "countermodel", "certificate", "as_claimed"]
    return [getattr(answer, key) for key in keys], str(answer), answer.show("text")


def test_an_answer_survives_pickling_and_copying():
    Path("m.toml").write_text(MATRIX, encoding="utf-8")
    answers = [
        *gsix.prove_all("a: p & q => p\ndef f(a) := ~a\nvalues 0, b, 1\np = q // f(p) = 1"),
        *gsix.prove_all("def ~a := ~~a\np => ~p\n=> p -> q", logic="goedel3"),
        gsix.prove("=> p or %p", logic="m.toml"),
        gsix.prove(pigeonhole(3)),
        gsix.check(gsix.prove("p =/> q").certificate),
    ]
    Path("m.toml").unlink()
    for duplicate in [lambda one: pickle.loads(pickle.dumps(one)), copy.copy, copy.deepcopy]:
        assert [facts(duplicate(one)) for one in answers] == [facts(one) for one in answers]


def test_an_undecided_answer_stays_undecided():
    late = gsix.prove_all([pigeonhole(14)], timeout=0)
    refused = gsix.prove_all([pigeonhole(4)], engine="table")
    for [answer], reason in [(late, "timeout passed"), (refused, "12 variables")]:
        again = pickle.loads(pickle.dumps(answer))
        assert (again.verdict, str(again)) == ("unknown", str(answer))
        with pytest.raises(gsix.Undecided, match=reason):
            bool(again)


def test_an_unpickled_answer_is_checked_again():
    answer = gsix.prove("p & q => p")
    pickled, data = pickle.dumps(answer), answer.certificate
    with pytest.raises(gsix.Rejected, match="damaged"):
        pickle.loads(pickled.replace(data, data[:-1] + bytes([data[-1] ^ 1])))
    with pytest.raises(gsix.Rejected, match="found one of"):
        pickle.loads(pickled.replace("⇒ p".encode(), "⇒ r".encode()))


@pytest.mark.parametrize("start", ["fork", "spawn"])
def test_a_pool_of_processes_returns_answers(start):
    with multiprocessing.get_context(start).Pool(2) as pool:
        answers = pool.map(gsix.prove, ["p => p", gsix.Formula("p")])
    assert [one.valid for one in answers] == [True, False]


def test_a_deep_or_heavily_shared_formula_survives_pickling_and_copying():
    deep = functools.reduce(operator.and_, (gsix.Formula(f"x{n}") for n in range(50_000)))
    doubled = functools.reduce(lambda one, _: one | one, range(100), gsix.Formula("p"))
    for formula in [deep, doubled]:
        assert pickle.loads(pickle.dumps(formula)) == copy.deepcopy(formula) == formula != ~formula


def save_at_once(answer, barrier, name):
    barrier.wait()
    answer.save(name)


def test_forked_processes_save_a_long_proof_whole():
    answer = gsix.prove(pigeonhole(9), engine="sat")
    context = multiprocessing.get_context("fork")
    barrier, names = context.Barrier(8), [f"{number}.gsix" for number in range(8)]
    children = [context.Process(target=save_at_once, args=(answer, barrier, n)) for n in names]
    for step in [context.Process.start, context.Process.join]:
        for child in children:
            step(child)
    assert [Path(name).read_bytes() == answer.certificate for name in names] == [True] * 8


def shell(line):
    return subprocess.run(["bash", "-c", f'PATH="{SCRIPTS}"; {line}'], check=False).returncode


@pytest.mark.parametrize("closed", [">&-", "2>&-", "<&- >&- 2>&-"])
def test_the_command_writes_its_certificates_with_a_stream_closed(closed):
    run("gsix", "prove", "p => p", "-o", "k.gsix")
    assert shell(f"gsix prove 'p & q => q' -o k.gsix {closed}") == 0
    run("gsix-check", "k.gsix", "--claim", "p & q => q")
    Path("many.six").write_text("".join(f"p{n} => p{n}\n" for n in range(3000)))
    assert shell(f"gsix prove many.six --out-dir out {closed}") == 0
    run("gsix-check", "out", "--claims", "many.six")


def test_the_library_saves_with_the_output_closed():
    run("gsix", "prove", "p => p", "-o", "k.gsix")
    assert shell("""python -c 'import gsix; gsix.prove("q => q").save("k.gsix")' >&-""") == 0
    run("gsix-check", "k.gsix", "--claim", "q => q")


def test_what_is_printed_to_a_closed_output_never_reaches_a_long_proof():
    Path("hole.cnf").write_text(pigeonhole(9))
    Path("user.py").write_text(
        "import contextlib, os, gsix\n"
        "text = open('hole.cnf').read()\n"
        "os.close(1), os.close(2)\n"
        "answer = gsix.prove(text, engine='sat')\n"
        "for stream in [1, 2]:\n"
        "    with contextlib.suppress(OSError):\n"
        "        os.write(stream, b'done')\n"
        "answer.save('hole.gsix')\n"
    )
    assert shell("python user.py") == 0
    run("gsix-check", "hole.gsix")


def test_the_manuals_script_spreads_claims_over_a_dask_cluster_on_loopback():
    manual = (REPOSITORY / "docs/python.md").read_text(encoding="utf-8")
    script = manual.split("```python\n")[1].split("```")[0]
    on_loopback = 'Client(host="127.0.0.1", n_workers=2, dashboard_address=None) as'
    assert "Client() as" in script
    Path("spread.py").write_text(script.replace("Client() as", on_loopback), encoding="utf-8")
    assert run("python", "spread.py").stdout.decode().strip() == script.split("# ")[-1].strip()

"""What the prover asks of the system: memory, and calls that other systems refuse."""

import os
import random
import re
import subprocess

import pytest

SIX_LOGICS = ["k3", "lp", "fde", "mbc", "lukasiewicz5", "goedel4"]


@pytest.fixture
def peak(programs, tmp_path):
    """Runs gsix, and gives its exit code and the most memory that it held."""

    def run(*arguments):
        command = ["time", "--format=%M", "--output=peak", programs.folder / "gsix", *arguments]
        environment = os.environ | {"RAYON_NUM_THREADS": "2"}
        done = subprocess.run(
            command, cwd=tmp_path, env=environment, stdout=subprocess.DEVNULL, check=False
        )
        return done.returncode, int((tmp_path / "peak").read_text().split()[-1])

    return run


def test_an_update_takes_about_the_memory_of_a_first_run(peak, tmp_path):
    (tmp_path / "a.six").write_text("".join(f"n{n}: q | p{n} => q, p{n}\n" for n in range(400)))
    first = ["prove", "a.six", "--logic=goedel64", "--out-dir=certs"]
    (proved, plain), (kept, update) = peak(*first), peak(*first, "--update")
    assert (proved, kept) == (0, 0) and update < 1.5 * plain


def test_a_comparison_takes_about_the_memory_of_proving_its_cells(peak, tmp_path):
    rng = random.Random(30)

    def formula(depth):
        if depth == 0:
            return rng.choice("pqr")
        return f"({formula(depth - 1)} {rng.choice(['&', '|', '->'])} ~{formula(depth - 1)})"

    claims = "".join(f"{formula(1)} => {formula(2)}\n" for _ in range(1000))
    (tmp_path / "a.six").write_text(claims)
    (tmp_path / "all.six").write_text(claims * len(SIX_LOGICS))
    proved, plain = peak("prove", "all.six", "--logic=mbc")
    logics = [f"--logic={name}" for name in SIX_LOGICS]
    compared, table = peak("compare", "a.six", *logics, "--json")
    assert (proved, compared) == (1, 0) and table < 1.6 * plain


@pytest.fixture
def traced(programs, tmp_path):
    """Runs gsix under strace, and gives the finished run with the trace."""

    def run(options, *arguments):
        command = ["strace", "-f", "-o", "trace", *options, programs.folder / "gsix", *arguments]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
        return done, (tmp_path / "trace").read_text()

    return run


@pytest.mark.parametrize("error", ["EOPNOTSUPP", "ENOTTY", "EINVAL"])
def test_a_file_is_replaced_where_syncing_is_not_offered(programs, traced, tmp_path, error):
    (tmp_path / "a.gsix").write_text("old")
    done, trace = traced([f"--inject=fsync:error={error}"], "prove", "p => p", "-o", "a.gsix")
    assert done.returncode == 0 and "INJECTED" in trace
    programs.run("gsix-check", tmp_path / "a.gsix", "--claim", "p => p")


def test_a_file_is_not_replaced_where_syncing_fails(traced, tmp_path):
    (tmp_path / "a.gsix").write_text("old")
    done, _ = traced(["--inject=fsync:error=EIO"], "prove", "p => p", "-o", "a.gsix")
    assert done.returncode == 2 and "cannot write a.gsix" in done.stderr
    assert (tmp_path / "a.gsix").read_text() == "old"


def test_repeated_claims_touch_their_file_once(traced, tmp_path):
    (tmp_path / "a.six").write_text("p & q => p\n" * 200)
    calls = ["--trace=openat,linkat,rename,renameat,renameat2"]
    done, trace = traced(calls, "prove", "a.six", "--out-dir=certs", "--jobs=4")
    assert done.returncode == 0 and done.stdout.count(".gsix") == 200
    assert len(re.findall(r"certs/\w+\.gsix", trace)) == 1


def test_renamed_certificates_are_kept_where_there_are_no_hard_links(programs, traced, tmp_path):
    claims = ["a: p => p", "b: q => q"]
    stored = programs.json("gsix", "prove", *claims, "--out-dir", tmp_path / "certs")
    second_names = [f"--trace-path=certs/renamed+{one['digest']}.gsix" for one in stored]
    update = ["prove", "b: p => p", "a: q => q", "--out-dir=certs", "--update", "--timeout=0"]
    done, trace = traced(["--inject=linkat:error=EPERM", *second_names], *update)
    assert done.returncode == 0 and re.search(r"renamed\+.*INJECTED", trace)
    assert sorted(path.name for path in (tmp_path / "certs").iterdir()) == ["a.gsix", "b.gsix"]

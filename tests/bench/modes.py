"""CaDiCaL in its stable mode only, against its default of two modes in turns."""

import statistics
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import clausal
import instances
from measure import Command

TIMEOUT_SECONDS = 10
UNDECIDED = 0


def first_set(folders: list[Path]) -> dict[str, instances.Clauses]:
    wanted = ("add128", "f1000", "g250.15", "hanoi5", "prime4294967297", "uf250-02")
    problems = {name: clauses for name, clauses in instances.published(folders) if name in wanted}
    return problems | {
        "pigeonhole 8": instances.pigeonhole(8),
        "random3 230": instances.random3(230, 1),
    }


def second_set() -> dict[str, instances.Clauses]:
    """Kept apart, to confirm what the first set suggests."""
    return {
        "colouring 150": clausal.colouring(150, 4, 8.6),
        "colouring 60": clausal.colouring(60, 6, 22),
        "mutilated board 10": clausal.mutilated_board(10),
        "parity 36": clausal.parity(36),
        "commutative product 6": clausal.commutative_product(6),
        "ordering 40": clausal.ordering(40),
    }


def seconds(option: str) -> float:
    """A run that does not finish counts twice the limit."""
    line = f"cadical -q -n -t {TIMEOUT_SECONDS} --lrat --no-factor {option} a.cnf /dev/null"
    time, code, _ = Command(line, (UNDECIDED, 10, 20)).run()
    return 2 * TIMEOUT_SECONDS if code == UNDECIDED else time


def table(folders: list[Path], seeds: int) -> Iterator[str]:
    yield "| Problem | Stable only, s | Both modes, s | Ratio |\n" + "| --- " * 4 + "|"
    for title, problems in (("First set", first_set(folders)), ("Second set", second_set())):
        ratios = []
        for name, clauses in problems.items():
            pairs = []
            for seed in range(1, seeds + 1):
                text = instances.to_dimacs(instances.shuffled(clauses, seed))
                Path("a.cnf").write_text(text, encoding="utf-8")
                with ThreadPoolExecutor() as pool:
                    pairs.append(list(pool.map(seconds, ("--stabilizeonly=1", ""))))
            stable, both = map(statistics.geometric_mean, zip(*pairs, strict=True))
            ratios.append(stable / both)
            yield f"| {name} | {stable:.2g} | {both:.2g} | {ratios[-1]:.2f} |"
        yield f"| **{title}**, geometric mean | | | **{statistics.geometric_mean(ratios):.2f}** |"

"""Inputs for the engine's tests."""

import random

from compute import Criterion, Plan, Prior, Row, Stage
from tests.compute.reference import read_csv


def table_rows(name):
    lines = read_csv(f"tables/{name}.csv")
    return tuple(Row(int(x["first"]), int(x["last"]), Plan.parse(x["plan"])) for x in lines)


def small_case(seed):
    """A generator, a criterion and an acceptance number that have plans among small lots."""
    rng = random.Random(seed)
    prior = Prior(rng.choice(["1", "1", "0.5", "0.85", "2"]), rng.choice(["1", "1", "0.3", "7.5"]))
    lq, limit = rng.choice(["7", "12.5", "20", "31.5", "50"]), rng.choice([10, 20, 25, 40])
    return rng, Criterion(lq, limit, prior), rng.choice([0, 0, 1, 2])


def random_stages(rng, largest):
    """Up to four valid stages as (n, Ac, Re), with samples up to `largest`."""
    samples = sorted(rng.sample(range(5, largest + 1), rng.randint(1, 4)))
    final = rng.randint(1, 4)
    accepts = sorted(rng.randint(-1, final - 1) for _ in samples[1:])
    stages, reject = [], 1
    for sample, accept in zip(samples, accepts, strict=False):
        reject = rng.randint(max(reject, accept + 2), final + 1)
        stages.append((sample, None if accept < 0 else accept, reject))
    return [*stages, (samples[-1], final, final + 1)]


def plan_of(stages):
    return Plan.of(Stage("sample", *stage) for stage in stages)


def stages_at(plan, lot_size):
    """A plan as the reference takes it."""
    return [
        (
            s.size if s.fixes == "sample" else lot_size - s.size,
            s.acceptance_number,
            s.rejection_number,
        )
        for s in plan.stages
    ]

"""Inputs for the engine's tests."""

import random

from compute import Criterion, Plan, Prior, Row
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

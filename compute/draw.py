"""The random order in which a lot's items are drawn: Rivest's consistent sampling."""

from collections.abc import Iterable
from itertools import islice

from consistent_sampler import sampler

_BATCH = 100_000


def draw(identifiers: Iterable[str], *, seed: str, count: int) -> list[str]:
    """The first `count` of `consistent_sampler.sampler(identifiers, seed)`, in drawn order.

    An item's place depends on the seed and its own identifier alone. So the leaders of one batch
    can compete with the next batch, which keeps memory flat and gives the same result.
    """
    leaders: list[str] = []
    waiting = iter(identifiers)
    while batch := list(islice(waiting, max(_BATCH, count))):
        leaders = list(sampler(leaders + batch, seed=seed, take=count, output="id"))
    return leaders

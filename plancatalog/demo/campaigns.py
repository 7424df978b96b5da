"""A small campaign of made-up lots, each at another point of its way."""

import random

from plancatalog.accounts.models import User
from plancatalog.campaigns import orders, work
from plancatalog.campaigns.access import lots_of, visible_campaigns
from plancatalog.campaigns.intake import intake_of
from plancatalog.campaigns.models import Campaign
from plancatalog.documents.reading import read_lot_lists
from plancatalog.lots.models import ItemRole, Lot
from plancatalog.schemes.lookup import scheme_in_force

_NAME = "Cold water"
# Owner, manufacturer, model, size, and how many meters fail. None is still with the laboratory.
_LOTS = [
    ("Stadtwerke Nord", "Aquameter", "AM 4", 420, 0),
    ("Stadtwerke Nord", "Hydrotec", "HT 2.5", 610, 1),
    ("Wasserverband Süd", "Aquameter", "AM 10", 380, 9),
    ("Wasserverband Süd", "Hydrotec", "HT 4", 530, None),
    ("Gemeinde West", "Aquameter", "AM 4", 450, None),
]


def add_campaign(inspector: User, scheme_name: str) -> Campaign:
    """The scheme must be in force, and have plans for lots of 380 to 610. It is added once."""
    if existing := visible_campaigns(inspector).filter(name=_NAME).first():
        return existing
    scheme = scheme_in_force(scheme_name, inspector)
    intake = intake_of(scheme, inspector, listed=read_lot_lists(_export()).lots)
    campaign = orders.start_campaign(name=_NAME, scheme=scheme, intake=intake, inspector=inspector)
    orders.plan_all(campaign_id=campaign.pk, inspector=inspector)
    orders.draw_all(campaign_id=campaign.pk, witness_seed="4 1 6 6 2", inspector=inspector)
    work.run_jobs(campaign.pk)  # Whether or not a worker is running.

    lines = [["lot", "identifier", *(point.name for point in scheme.rules.test_points), "result"]]
    for lot, (*_, failures) in zip(lots_of(campaign, inspector), _LOTS, strict=True):
        if failures is not None:
            lines += _measured(lot, failures)
    read = orders.read_result_file(campaign, inspector, _file(lines))
    orders.record_all(campaign_id=campaign.pk, read=read, inspector=inspector)
    work.run_jobs(campaign.pk)
    return campaign


def _export() -> bytes:
    lines = [["lot", "identifier", "owner", "manufacturer", "model", "year"]]
    series = random.Random(_NAME).randrange(10_000)
    for number, (owner, manufacturer, model, size, _) in enumerate(_LOTS, 1):
        for index in range(size):
            meter, year = f"WM{series:04}{number}{index:04}", str(2018 + index % 2)
            lines.append([f"{_NAME} {number}", meter, owner, manufacturer, model, year])
    return _file(lines)


def _measured(lot: Lot, failures: int) -> list[list[str]]:
    chance, lines = random.Random(lot.reference), []
    for index, item in enumerate(lot.drawn_items.filter(role=ItemRole.SAMPLE)):
        fails = index < failures
        low, high = (-2.2, -1.6) if fails else (-0.7, 0.45)
        errors = [
            f"{chance.uniform(low, high) * float(point.limit_percent):.2f}"
            for point in lot.rules.test_points
        ]
        lines.append([lot.reference, item.identifier, *errors, "fail" if fails else "pass"])
    return lines


def _file(lines: list[list[str]]) -> bytes:
    return "".join("\t".join(line) + "\n" for line in lines).encode()

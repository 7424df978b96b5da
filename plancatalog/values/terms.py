"""The words for stored codes, where they stand as values in sentences and grids."""

from plancatalog.language import Message

LOT_STATES = {
    "registered": Message("registered"),
    "planned": Message("planned"),
    "drawn": Message("drawn"),
    "accepted": Message("accepted"),
    "rejected": Message("rejected"),
    "incomplete": Message("incomplete"),
    "cancelled": Message("cancelled"),
}

TABLE_STATES = {
    "queued": Message("queued"),
    "computing": Message("computing"),
    "failed": Message("failed"),
    "ready": Message("ready"),
    "rejected": Message("rejected"),
    "approved": Message("approved"),
    "superseded": Message("superseded"),
    "withdrawn": Message("withdrawn"),
}

SCHEME_STATES = {
    "proposed": Message("proposed"),
    "rejected": Message("rejected"),
    "approved": Message("approved"),
    "superseded": Message("superseded"),
    "withdrawn": Message("withdrawn"),
}

RESULTS = {
    True: Message("conforming"),
    False: Message("nonconforming"),
    None: Message("not tested"),
}

ITEM_ROLES = {
    "sample": Message("sample"),
    "spare": Message("spare"),
    "replaced": Message("replaced"),
}

REPLACEMENT_REASONS = {
    "damaged": Message("damaged"),
    "seal_broken": Message("seal broken"),
    "not_found": Message("not found"),
    "inaccessible": Message("inaccessible"),
}

# Why the service itself closed a lot. An inspector gives a reason in their own words.
CLOSING_CAUSES = {
    "verdict_undone": Message(
        "A correction undid the verdict after the items had gone into a later lot."
    ),
}

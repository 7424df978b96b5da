"""What each meter has been through in an authority's lots, in the order of the log.

A meter is known by its authority, its type (manufacturer and model) and its identifier.

- `overlaps` finds the lots that hold the same meters, or may.
- `rules` is asked at each step of a lot. It refuses what is certain, and flags what is likely.
- `meters` tells one meter's story.
"""

"""Lots, from registration to the verdict. Each belongs to one authority, whose log guards it."""

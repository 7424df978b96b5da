"""The formats of the evidence and the checks on it. No Django: an outsider runs this offline."""

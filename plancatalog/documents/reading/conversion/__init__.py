"""Turns a workbook or web page into rows of text, as its user sees them.

Parsers can abort or fill the memory on a bad file, so this package runs in a process of its own.
It imports nothing else of the project, to start fast.
"""

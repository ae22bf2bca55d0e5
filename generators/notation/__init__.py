"""Printers for the record's formulas and names: one tree, and a printer for each format."""

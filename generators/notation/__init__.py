"""Printers for the record's formulas and names: one tree, and a printer for each format.

`textbook` decides the order, the brackets and the signs. A format only says how each thing is spelt.
"""

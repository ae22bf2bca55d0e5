"""The record of a working: what was done, with nothing of how it looks.

A stage is given a `Calculation` (the structure, the conventions and the precision) and writes `steps` with
a `Record`. A line holds one unevaluated expression from `formulas`, which yields its formula, its
substitution and its result, so the three cannot disagree. Words are only keys into the prose templates,
and `figures` are only requests.
"""

"""The data made ready for use.

`conversions` brings them into one set of units, and `slopes` resolves each load across and along its member.
`resultants` writes loads as the terms of a hand's sums, for every later equation of equilibrium.
"""

"""Slope-deflection.

`member_equations` writes each end moment in terms of the rotations θ and the sways Δ. `method` then writes
one equation of equilibrium for each of those unknowns, solves them, and substitutes back.
"""

"""Joints that move as well as turn.

Each independent way to move is a sway, of size Δ. `movement` finds the chord rotations that it causes.
`force` writes the equilibrium along it, by a cut through the columns or by virtual work: that is the
prop's force in moment distribution, and the shear equation in slope-deflection. `reasons` says why a
structure sways, and which way.
"""

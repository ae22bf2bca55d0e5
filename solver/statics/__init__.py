"""From the end moments to everything else, by equilibrium alone.

Each member's free body gives its end `shears`, and the joints give the `axial` forces and the reactions.
A walk `along_members` then finds the shear and the moment at each load, the `greatest` moments and the
points of contraflexure, which the `diagrams` carry. It is the same whichever method found the moments.
"""

"""Where the methods' formulas come from, for a sheet that opens with its theory.

`elastic_curve` has sympy integrate the bending of one member, and solve for each way of holding its ends.
`topics` finds which of those a solution uses, and `lesson` sets them down as steps. No result is typed in.
"""

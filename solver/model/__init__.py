"""The structure, and what its geometry alone decides.

A `Structure` is `members` that carry `loads` and stand on `supports`; a beam is a frame whose joints lie
on one level line. Members keep their length, so `kinematics` can find how the joints may move (the sways),
`nodes` which member ends turn together, and `stability` whether the structure stands at all.
Every value is an exact fraction in the problem's own units; x runs to the right and y up.
"""

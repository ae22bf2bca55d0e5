"""The parts of a problem, each read from its own keys.

`layout` comes first, since it says which joints and members exist. The others add what stands on them.
A part at fault is reported and left out, and the rest are still read.
"""

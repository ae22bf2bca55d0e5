"""Fixed-end moments: where every displacement method starts.

With all joints clamped, each span is a fixed-ended beam, and its end moments are a sum of `standard_cases`:
one for each load, and one for each movement of its supports. An overhang's come from statics.
"""

"""Moment distribution, after Hardy Cross.

Start from the fixed-end moments. Let each joint turn until it balances, sharing its unbalanced moment by
the `factors`, and carry half of each share to the member's far end; `cycles` repeats that until nothing is
left, and `tables` sets it out. Joints may not move meanwhile, so a structure that sways is worked once
propped and once for each `assumed_sway`, and `method` adds these so that the props carry nothing.
"""

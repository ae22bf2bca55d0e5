"""The checks that the sheet shows.

`equilibrium` tests the statics, and any end moments that balance at the joints pass it. `compatibility`
tests that the members fit together, which only the right ones do. `comparison` sets them beside the exact.
"""

"""The exact solution, against which every hand working is checked.

`stiffness` solves the structure by the direct stiffness method, and shares no formula with the hand
methods. `claims` lets it confirm or deny what the words of a sheet assert.
"""

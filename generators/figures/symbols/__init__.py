"""The usual symbols, each drawn onto a canvas: members, supports, loads, dimensions and a diagram's values.

Every arrow points the way that its action really acts, and is labelled with its size alone.
"""

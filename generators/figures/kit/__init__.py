"""The drawing kit, which knows lines and labels but no symbols.

A `view` says where the joints fall on the page. `shapes` go onto a `canvas` at once, in `pens`; labels wait
for the one `placer`, which keeps them off all ink. The finished `drawing` is painted by matplotlib.
"""

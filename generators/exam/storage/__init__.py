"""An exam's folder, which can be trusted whatever happened to it.

The `manifest` records what was issued, with a digest of each file. Under a `lock`, `inspection` finds the
files that are not as recorded, and `production` has `workers` make them again.
"""

"""From bytes to a tree, before anything means anything.

`decoding` finds the text, whatever saved it. `syntax` reads it as YAML, with a `scanner` and a `composer`
that forgive what people type. The result is a `tree` of text, lists and mappings, each with its line.
"""

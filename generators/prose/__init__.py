"""The words of a page.

The record holds only keys and facts. `templating` finds each key's sentence, in the user's folder before
the package's, and a `Phrasebook` gives it in one format's markup, with its mathematics typeset.
"""

"""From the tree's text to values.

`matching` takes keys and fixed words, and suggests what a misspelling meant. `numerals` and `units` make up
`quantities`, which `measures` brings into one problem's own units. `angles` are in degrees, and `names`
are those of joints and members. Numbers are exact, and no text is run.
"""

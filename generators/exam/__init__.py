"""A different, fair paper for every student, with keys.

`reading` makes an Exam of a file, `dealing` gives each student a Variant of each Question,
`pages` and `moodle` typeset them, and `run` puts it all into a `folder`.
"""

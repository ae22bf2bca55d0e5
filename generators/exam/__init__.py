"""A different, fair paper for every student, with keys.

The file's `definition` and the `roster` give the `draws`: a variant of each question for each student.
`marking` says what is asked of it, `output` typesets it, and `storage` keeps the folder. `run` joins them.
"""

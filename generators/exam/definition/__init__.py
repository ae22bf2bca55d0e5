"""What an exam file says: questions whose problems have variables in them.

`reading` makes the `model` of it. Values and conditions are parsed by `expressions` into exact `arithmetic`,
and never run as code; `substitution` puts one draw's values into a problem. The `fingerprint` tells whether
two files mean the same exam.
"""

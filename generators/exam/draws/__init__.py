"""Which numbers each student gets.

A hash of the seed, the id and the question orders a student's `trials`. `sampling` learns what is usual for
a question, `fairness` rejects the draws that are not, and `dealing` gives each student the first good one
that nobody else has. Any change to what is rejected changes the papers that a stored seed deals.
"""

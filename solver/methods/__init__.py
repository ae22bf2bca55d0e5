"""The hand methods, a folder to each.

A method turns the fixed-end moments into the final ones. All that comes before and after it is shared.
The folder's name is the method's, and its `descriptor` tells the rest of the program all that it needs.
"""

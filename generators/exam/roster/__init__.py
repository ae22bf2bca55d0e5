"""Read a class list as Moodle, Canvas, Blackboard or a spreadsheet saved it.

A file becomes a grid of cells, its headings give the `columns` of ids and names, and its rows the `students`.
"""

from .students import Roster, numbered_roster, read_roster

__all__ = ["Roster", "numbered_roster", "read_roster"]

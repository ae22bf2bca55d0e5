"""Read a class list as Moodle, Canvas, Blackboard or a spreadsheet saved it."""

from .students import Roster, numbered_roster, read_roster

__all__ = ["Roster", "numbered_roster", "read_roster"]

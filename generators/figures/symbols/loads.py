"""All the loads on a view. Every arrow points the way its load acts, and is labelled with its size."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import count
from typing import NamedTuple

from ....solver.model.loads import Couple, DistributedLoad, PointLoad
from ....solver.model.members import Member
from ..kit import pens
from ..kit.arrows import HEAD, arrow, curved_arrow, spots_by_end
from ..kit.canvas import Canvas
from ..kit.lettering import Text, quantity, text
from ..kit.pens import Pen
from ..kit.shapes import RIGHT, UP, Point, as_point, circle, clearance, line, unit
from ..kit.view import View
from .couples import Arc, couple_arc
from .spread_loads import SpreadLoads, Wording
from .supports import blocked_ways

_LENGTH = 25.0
_ROOM = 25  # degrees between an arrow and a member or support
_STUB = 6.0


class _Shaft(NamedTuple):
    """An arrow that lies in the direction `out` from the point `at`, as far as `end`."""

    at: Point
    out: Point
    end: float

    def shares(self, at: Point, out: Point) -> bool:
        return abs(at - self.at) < 0.5 and abs(out - self.out) < 0.01

    def crowds(self, at: Point, out: Point, end: float, label: Text) -> bool:
        """Whether a parallel arrow would end too near this one for both to be labelled."""
        apart = (at - self.at) / out + end - self.end
        near = abs(apart.real) < label.extent(out) + 4 and abs(apart.imag) < label.extent(out * 1j) + 3
        return near and abs(out - self.out) < 0.01


class Loading:
    """Draws loads at `size` times their usual size, keeping apart those that act at one point."""

    def __init__(self, canvas: Canvas, view: View, wording: Wording = quantity, size: float = 1.0) -> None:
        self._canvas, self._view, self._wording, self._size = canvas, view, wording, size
        self._units = view.structure.units
        self._roofs: dict[str, list[tuple[Point, Point]]] = {}
        self._shafts: list[_Shaft] = []
        self._couples: dict[Point, Arc] = {}

    def draw_all(self) -> None:
        self.draw_on_members()
        for joint, at in self._view.joints.items():
            load = self._view.structure.load_at(joint)
            for size, heading in ((load.x, RIGHT), (load.y, UP)):
                if size:
                    words = self._wording(size, self._units.force)
                    self.force_at_joint(joint, heading if size > 0 else -heading, words)
            self._couple(at, load.moment, blocked_ways(self._view, joint))

    def draw_on_members(self, *, isolated: bool = False) -> None:
        """Draw the member loads. An `isolated` member has no neighbours or supports to avoid."""
        loads = (load for member in self._view.structure.members for load in member.loads)
        sizes = [abs(w) for load in loads if isinstance(load, DistributedLoad) for w in (load.w1, load.w2)]
        for member in self._view.members:
            spread = SpreadLoads(self._canvas, self._view, member, self._wording, self._size)
            spread.draw(max(sizes, default=Fraction(1)))
            self._roofs[member.name] = spread.roofs
        for member in self._view.members:
            for load in sorted(member.loads, key=lambda load: load.positions):
                if isinstance(load, PointLoad | Couple):
                    self._concentrated(member, load, isolated)

    def force_at_joint(
        self, joint: str, heading: Point, words: str, pen: Pen = pens.LOAD, shift: Point = 0
    ) -> None:
        structure = self._view.structure
        members = [structure.member_at[end] for end in structure.ends_at[joint]]
        at, blocked = self._view.joints[joint] + shift, blocked_ways(self._view, joint)
        self._force(at, heading, words, pen, blocked, members)

    def _concentrated(self, member: Member, load: PointLoad | Couple, isolated: bool) -> None:
        view = self._view
        at, tangent = view.at(member, load.at), view.tangent(member)
        joint = {0: member.first.name, member.length: member.second.name}.get(load.at)
        blocked = [tangent, -tangent]
        if joint and isolated:
            blocked.append(-view.upper_side(member))  # where the end shear is drawn
        if isinstance(load, Couple):
            inside = 0 if not joint else 5 * self._size * (-tangent if load.at else tangent)
            taken = blocked_ways(view, joint) if joint and not isolated else []
            self._couple(at + inside, load.moment, [*blocked, *taken])
        elif load.force:
            heading = as_point(member.heading(load)) * (1 if load.force > 0 else -1)
            words = self._wording(load.force, self._units.force)
            if joint and not isolated:
                self.force_at_joint(joint, heading, words)
            else:
                self._force(at, heading, words, pens.LOAD, blocked, [member])

    def _force(
        self, at: Point, heading: Point, words: str, pen: Pen, blocked: list[Point], members: Sequence[Member]
    ) -> None:
        """An arrow that pushes on the point if there is room, or else pulls, or else runs beside it."""
        out = next((way for way in (-heading, heading) if clearance(way, blocked) >= _ROOM), None)
        if out is None:
            out = (
                -heading
                if clearance(-heading, blocked[:-1]) or not clearance(heading, blocked[:-1])
                else heading
            )
            at = self._bracket(at, out, pen)
        label = text(words, pen.colour) if words else None
        start = max((other.end + 3 for other in self._shafts if other.shares(at, out)), default=1.2)
        roofs = (roof for member in members for roof in self._roofs.get(member.name, ()))
        covered = max((_distance_to(roof, at, out) for roof in roofs), default=0.0)
        end = max(start + _LENGTH * self._size, covered + 13 * self._size)
        while label and any(other.crowds(at, out, end, label) for other in self._shafts):
            end += label.extent(out) + 5
        self._shafts.append(_Shaft(at, out, end))
        near, far = at + out * start, at + out * end
        tail, tip = (near, far) if out == heading else (far, near)
        arrow(self._canvas, pen, tail, tip, HEAD * self._size**0.5)
        if label:
            self._canvas.label(label, *spots_by_end(far, out))

    def _bracket(self, at: Point, out: Point, pen: Pen) -> Point:
        """A stub to the clearer side of a member, for a force that acts along it; returns its free end."""
        canvas, sides = self._canvas, sorted((out * 1j, out * -1j), key=lambda side: -side.imag)
        feet = [self._beyond_loads(at, side, out) for side in sides]
        foot = min(feet, key=lambda f: (round(abs(f - at)), canvas.crosses_ink(f, f + out * _LENGTH)))
        self._canvas.add(pen, line(at, foot))
        return foot

    def _beyond_loads(self, at: Point, side: Point, out: Point) -> Point:
        """The nearest point to one side from which an arrow along `out` misses the distributed loads."""
        shaft = [out * _LENGTH * self._size * share for share in (0.3, 0.65, 1)]
        feet = (at + side * reach for reach in count(_STUB, 2))
        return next(foot for foot in feet if not any(self._canvas.is_shaded(foot + p, 2.5) for p in shaft))

    def _couple(self, at: Point, moment: Fraction, blocked: list[Point]) -> None:
        if not moment:
            return
        arc = couple_arc(self._canvas, at, blocked, self._size, self._couples.get(_rounded(at)))
        self._couples[_rounded(at)] = arc
        sweep = arc.sweep if moment > 0 else -arc.sweep
        spots = curved_arrow(self._canvas, pens.LOAD, at, arc.middle, sweep, 5.5 * self._size)
        self._canvas.add(pens.solid(pens.LOAD), circle(at, 1.7))
        if words := self._wording(moment, self._units.moment):
            self._canvas.label(text(words, pens.ACCENT), *spots)


def _rounded(point: Point) -> Point:
    return complex(round(point.real, 1), round(point.imag, 1))


def _distance_to(edge: tuple[Point, Point], start: Point, direction: Point) -> float:
    """How far a ray goes to meet an edge, or 0 if it misses."""
    a, b = ((point - start) / unit(direction) for point in edge)
    if min(a.imag, b.imag) > 0.5 or max(a.imag, b.imag) < -0.5 or abs(a.imag - b.imag) < 1e-6:
        return 0.0
    return a.real + (b.real - a.real) * min(1, max(0, a.imag / (a.imag - b.imag)))

"""Read a sheet's words as a sceptical student would, and test each against the exact end moments.

The bending moment is found here by its own statics, and not by the product's curves.
"""

import cmath
import math
import re
from dataclasses import replace
from fractions import Fraction

import numpy as np

from hcross_doc.solver.exact.stiffness import solve_exactly
from hcross_doc.solver.model.loads import Couple, DistributedLoad
from support.sheet_text import sheet_text

NUMBER = r"(−?[\d.]+(?:/\d+)?)"
SIGNS = {"sagging": 1, "positive": 1, "hogging": -1, "negative": -1}
WAYS = {"to the right": 1, "to the left": -1, "upwards": 1j, "downwards": -1j}
_HEADINGS = {"down": -1j, "up": 1j, "left": -1, "right": 1}
_SAMPLES = 800


def value(text):
    return float(Fraction(text.replace("−", "-")))


def _way(member, load):
    if not isinstance(load.direction, str):
        return cmath.rect(1, math.radians(load.direction))
    return _HEADINGS.get(load.direction, complex(member.dy, -member.dx) / float(member.length))


def heading(member, load):
    """The force, as a complex number, for a unit of the load's size on a unit of the member's length."""
    along = complex(member.dx, member.dy) / float(member.length)
    way = _way(member, load)
    return way * abs((way / along).imag) if getattr(load, "projected", False) else way


class Bending:
    """One member's bending moment, sampled closely and on both faces of every load."""

    def __init__(self, member, first, second):
        self.length = length = float(member.length)
        stops = [float(x) + side * 1e-9 for load in member.loads for x in load.positions for side in (-1, 1)]
        inside = np.unique(np.clip([*np.linspace(0, length, _SAMPLES), *stops], 1e-9, length - 1e-9))
        x = np.append(inside, length + 1e-9)
        moment = sum((self._of_load(member, load, x) for load in member.loads), np.zeros(len(x)))
        self.x, self.moment = inside, (moment + first + (-second - first - moment[-1]) * x / length)[:-1]
        self.free = (moment - moment[-1] * x / length)[:-1]

    @staticmethod
    def _of_load(member, load, x):
        if isinstance(load, Couple):
            return float(load.moment) * (x > float(load.at))
        across = -(heading(member, load) / complex(member.dx, member.dy)).imag * float(member.length)
        if not isinstance(load, DistributedLoad):
            return -across * float(load.force) * np.maximum(x - float(load.at), 0)
        past = [np.maximum(x - float(edge), 0) for edge in load.positions]
        ramps = [
            float(w) * s**2 / 2 + float(load.slope) * s**3 / 6
            for w, s in zip((load.w1, load.w2), past, strict=True)
        ]
        return -across * (ramps[0] - ramps[1])

    def near(self, x, reach=0.012):
        return self.moment[abs(self.x - x) <= reach * self.length + 0.005]

    def slopes_near(self, x):
        """The rises from sample to sample, less those across a load."""
        close = (abs(self.x[1:] - x) <= 0.015 * self.length + 0.005) & (np.diff(self.x) > 1e-8)
        return np.diff(self.moment)[close]

    def crossings(self, least):
        """The places between which the moment swings from beyond `least` to beyond minus `least`."""
        large = np.flatnonzero(abs(self.moment) > least)
        swings = np.flatnonzero(np.diff(np.sign(self.moment[large])))
        return [(self.x[large[index]], self.x[large[index + 1]]) for index in swings]


class Reading:
    """`read` names the kinds of claim that were found on the sheet."""

    def __init__(self, solution):
        self.structure, self.text, self.read = solution.structure, sheet_text(solution), set()
        self.exact = solution.exact
        moments = solution.end_moments
        self.bending = {
            m.name: Bending(m, *(moments[end.name] for end in m.ends)) for m in self.structure.members
        }
        self.largest = max(abs(each.moment).max() for each in self.bending.values())
        self.last_place = 10.0 ** -next(iter(solution.printed_moments.values())).decimals
        self.slack = 0.005 * self.largest + self.last_place

    def found(self, kind, pattern, text=None):
        matches = re.findall(pattern, self.text if text is None else text)
        self.read |= {kind} if matches else set()
        return matches

    def check(self):
        along = re.search(r"## .*oints of contraflexure\n((?:(?!## ).*\n)*)|$", self.text)[1] or ""
        worked = dict(re.findall(r"### (?:Span|Member) (\w+)\n((?:(?!###|  x_|By symmetry).*\n)*)", along))
        mirrored = dict(self.found("mirrored", r"(\w+) mirrors (\w+)", along))
        for name, bending in self.bending.items():
            if name not in mirrored:
                text = worked.get(name, "")
                self.greatest(bending, text)
                self.turns(bending, text)
                self.contraflexure(bending, text, re.findall(rf"  x_{name} = .*= {NUMBER} \w+\n", along))
        checks = (self.symmetry, self.determinacy, self.sway, self.loads, self.settlement, self.verdicts)
        for check in (*checks, self.heat_and_slopes, self.free_moments, self.span_moments, self.deflections):
            check()
        return self.read

    def greatest(self, bending, text):
        claims = self.found("greatest", rf"M\({NUMBER}\) = .* = {NUMBER} \S+ \[greatest (\w+)\]", text)
        sentences = self.found("greatest", rf"greatest (\w+) moment is {NUMBER} \S+, at x = {NUMBER}", text)
        for x, moment, word in (*claims, *(found[::-1] for found in sentences)):
            sign = SIGNS[word]
            top = (sign * bending.moment).max()
            assert top > 0 and abs(sign * value(moment) - top) <= self.slack, (word, moment, top)
            assert (sign * bending.near(value(x))).max() >= 0.97 * top, (word, x)
            assert word in ("positive", "negative") or all(m.dx > 0 for m in self.structure.members)

    def free_moments(self):
        for name, moment in self.found("free moment", rf"M_free,(\w+) = .*= {NUMBER} \S+\n"):
            size = abs(value(moment))
            assert abs(size - abs(self.bending[name].free).max()) <= self.slack + 0.005 * size

    def boxed(self, kind, opening, pattern):
        """Each clause of a box, with its place as a distance from the member's first joint."""
        for box in re.findall(rf"{opening}s?: (.*?)\.(?:\n| [A-Z])", self.text):
            for clause in box.split("; "):
                place = rf", at (?:{NUMBER} \w+ from )?(\w+)$"
                ((name, *facts, x, joint),) = self.found(kind, rf"^(\w+) {pattern}{place}", clause)
                length = self.bending[name].length
                yield name, *facts, value(x or "0") if name.startswith(joint) else length

    def span_moments(self):
        for name, moment, word, x in self.boxed(
            "boxed", "Greatest span moment", rf"{NUMBER} \S+(?: \((\w+)\))?"
        ):
            bending, sign = self.bending[name], np.sign(value(moment))
            top = (sign * bending.moment).max()
            assert abs(abs(value(moment)) - top) <= self.slack and SIGNS.get(word, sign) == sign, name
            assert (sign * bending.near(x)).max() >= 0.97 * top, (name, x)

    def deflections(self):
        structure = self.structure
        for name, size, unit, way, x in self.boxed(
            "deflection", "Greatest deflection", rf"{NUMBER} (\w+) (.*)"
        ):
            member = next(member for member in structure.members if member.name == name)
            bending, moved = self.bending[name], self._deflection(member)
            factor, small = structure.units.small_length
            top = moved[abs(moved).argmax()]
            last_place = 10.0 ** -len(size.partition(".")[2])
            assert (
                unit == small and abs(value(size) - factor * abs(top)) <= 0.02 * value(size) + 2 * last_place
            )
            here = np.interp(x, bending.x, moved)
            assert abs(here) >= 0.97 * abs(top), (name, x)
            said = sum(WAYS[word] for word in WAYS if word in way) + 1j * (("up " in way) - ("down " in way))
            assert (said / complex(member.dy, -member.dx)).real * here > 0, (name, way)

    def _deflection(self, member):
        """Towards the member's right-hand side, by summing its curvature twice."""
        bending, structure = self.bending[member.name], self.structure
        curvature = bending.moment / float(structure.rigidity * member.inertia)
        if member.heat.gradient:
            curvature = curvature - float(structure.expansion * member.heat.gradient / member.heat.depth)
        shape = -curvature
        for _ in range(2):
            shape = np.append(0, np.cumsum((shape[1:] + shape[:-1]) / 2 * np.diff(bending.x)))
        side = complex(member.dy, -member.dx) / bending.length
        first, second = ((self.moved(joint) / side).real for joint in member.ends[0])
        return shape + first + (second - first - shape[-1]) * bending.x / bending.length

    def turns(self, bending, text):
        lines = self.found("peak or dip", rf"M\({NUMBER}\) = .* = {NUMBER} \S+ \[(local peak|dip)\]", text)
        sentences = self.found(
            "peak or dip", rf"has a (local peak|dip) of {NUMBER} \S+ at x = {NUMBER}", text
        )
        for x, moment, word in (*lines, *(found[::-1] for found in sentences)):
            assert abs(bending.near(value(x)) - value(moment)).min() <= self.slack
            growth = np.sign(bending.slopes_near(value(x)) * value(moment)) * (1 if "peak" in word else -1)
            assert not value(moment) or -2 in np.diff(growth) or 0 in growth or len(set(growth)) == 1, (
                x,
                word,
            )
        for x in self.found("zero shear", rf"= {NUMBER} \w+ \[zero shear\]", text):
            slopes = bending.slopes_near(value(x))
            at_end = min(value(x), bending.length - value(x)) < 0.005 * bending.length
            assert slopes.min() <= 1e-9 * self.largest >= -slopes.max() or at_end, x

    def contraflexure(self, bending, text, straight):
        places = straight + self.found("contraflexure", rf"= {NUMBER} \w+ \[contraflexure\]", text)
        places += self.found("contraflexure", rf"changes sign at x = {NUMBER}", text)
        for listed in self.found("by trial", r"\[contraflexure.* = (.*?) \w+\]", text):
            places += re.findall(NUMBER, listed)
        real, reach = bending.crossings(1e-7 * self.largest + 1e-9), 0.012 * bending.length + 0.005
        assert len(places) <= len(real), places
        for x in map(value, places):
            assert any(low - reach <= x <= high + reach for low, high in real), x
        for low, high in bending.crossings(self.slack + 2 * self.last_place):
            assert any(low - reach <= value(x) <= high + reach for x in places), (low, high)

    def symmetry(self):
        if not self.found("symmetric", r"loads are symmetric|symmetry requires|By symmetry"):
            return
        points, sizes = [], []
        for member in self.structure.members:
            bending, first = (
                self.bending[member.name],
                complex(member.first.x - self.structure.middle, member.first.y),
            )
            points.append(first + bending.x / bending.length * complex(member.dx, member.dy))
            sizes.append(abs(bending.moment))
        probes = [
            (p[len(p) * n // 7], m[len(p) * n // 7])
            for p, m in zip(points, sizes, strict=True)
            for n in (1, 5)
        ]
        points, sizes = np.concatenate(points), np.concatenate(sizes)
        for point, size in probes:
            opposite = sizes[abs(points + point.conjugate()) < 0.02]
            assert opposite.min() - 1e-3 * self.largest <= size <= opposite.max() + 1e-3 * self.largest

    def determinacy(self):
        for qualifier in self.found("determinate", r"statically determinate( in bending)?"):
            members = tuple(
                replace(m, inertia=Fraction(7, n + 1)) for n, m in enumerate(self.structure.members)
            )
            other = solve_exactly(replace(self.structure, members=members, rigidity=Fraction(123)))
            assert all(abs(other.end_moments[end] - m) < 1e-6 for end, m in self.exact.end_moments.items())
            assert qualifier or not re.search("statics cannot say|taken from a stiffness", self.text)

    def moved(self, joint):
        return complex(*self.exact.movements[joint])

    def side_forces(self):
        members = self.structure.members
        forces = [(m, load) for m in members for load in m.loads if not isinstance(load, Couple)]
        parts = [(heading(m, load) * float(load.total)).real for m, load in forces]
        return parts + [float(load.resultant[0]) for load in self.structure.joint_loads.values()]

    def sway(self):
        structure = self.structure
        jointed = [j for j in structure.joints if len(structure.ends_at[j]) > 1 or j in structure.supports]
        across = [self.moved(joint).real for joint in jointed]
        for way in self.found("which way", r"[Tt]he frame sways (to the \w+)"):
            assert max(WAYS[way] * x for x in across) > 0
        for joint, way in self.found("which way", r"(\w) moves (to the \w+|upwards|downwards)[ ,.]"):
            assert (self.moved(joint) / WAYS[way]).real > 0, (joint, way)
        for joint, way in self.found("which way", r"(\w) does not move (sideways|vertically)"):
            assert not (self.moved(joint).real if way == "sideways" else self.moved(joint).imag)
        for because in self.found("why it sways", r"The frame sways because (.*?)\."):
            assert any(across)
            assert "sideways" not in because or any(self.side_forces())
            assert "shape" not in because or self._outline(1) != self._outline(-1)
        if self.found("no sway", r"there is no sway|There is no sway|cannot sway|it does not sway"):
            corners = [j for j in jointed if not structure.is_plain_point(j)]
            stiff = [
                j
                for j in corners
                if all(
                    len(structure.ends_at[far]) > 1 or far in structure.supports
                    for _, far in structure.ends_at[j]
                )
            ]
            is_forced = structure.settlements or structure.is_warmed
            assert is_forced or not any(self.moved(joint).real for joint in stiff)
        if self.found("no side force", "There are no horizontal forces"):
            assert not any(abs(force) > 1e-9 for force in self.side_forces())
            assert not any(reaction.H for reaction in self.exact.reactions.values())

    def _outline(self, side):
        """The corners and the ends of the structure, or of its mirror image."""
        structure = self.structure
        corners = (joint for name, joint in structure.joints.items() if not structure.is_plain_point(name))
        return {(side * (joint.x - structure.middle), joint.y) for joint in corners}

    def loads(self):
        """Each load in the question acts the way that its words say; with none, it acts downwards."""
        question = self.text.splitlines()[0]
        for member in self.structure.members:
            for sentence in re.findall(rf"(?<!Joint ){member.name} carries (.*?)\. ", question):
                clauses = re.split(r"(?:, | and )(?=an? )", sentence)
                for load, clause in zip(member.loads, clauses, strict=True):
                    self._load(member, load, clause)

    def _load(self, member, load, clause):
        if isinstance(load, Couple):
            assert ("anticlockwise" in clause) == (load.moment < 0), clause
            return
        said = [
            WAYS[way] + {"up ": 1j, "down ": -1j, "": 0}[slant]
            for slant, way in self.found("load direction", rf"(up |down |)({'|'.join(WAYS)})", clause)
        ]
        sizes = (load.w1, load.w2) if len(said) == 2 else (load.total,)
        assert "−" not in clause
        for degrees in self.found("load angle", rf"at {NUMBER}° to the horizontal", clause):
            assert math.isclose(math.sin(math.radians(value(degrees))), abs(_way(member, load).imag)), clause
        for way, size in zip(said or [-1j], sizes, strict=True):
            force = _way(member, load) * float(size)
            assert not size or way == complex(np.sign(force.real), np.sign(force.imag)), clause

    def heat_and_slopes(self):
        question, members = self.text.splitlines()[0], {m.name: m for m in self.structure.members}
        for name, verb, size in self.found("warming", rf"(\w+) (warms|cools) by {NUMBER}°", question):
            assert members[name].heat.warming == (value(size) if verb == "warms" else -value(size))
        for name, face in self.found("gradient", r"(\w+) is \S+ \w+ deep, and its (\S+) face is", question):
            member, said = members[name], {"upper": 1j, "lower": -1j, "left-hand": -1, "right-hand": 1}[face]
            warm = 1j * complex(member.dx, member.dy) * float(member.heat.gradient)
            assert (warm / said).real > 0, (name, face)
        for joint, way in self.found("slope", r"roller at (\w+) runs on a plane that rises (to the \w+)"):
            assert WAYS[way] * self.structure.supports[joint].slope > 0, joint

    def settlement(self):
        pattern = rf"puts (\w+) and (\w+) out of line by δ\. The chord turns (\w+).*\n.*= {NUMBER} m\n"
        for first, second, sense, size in self.found("settlement", pattern):
            clockwise = value(size) * self.structure.options.sense > 0
            assert clockwise == (sense == "clockwise")
            if (
                self.structure.is_beam
                and {first, second} <= self.structure.settlements.keys() | self._rigid()
            ):
                drop = (self.moved(first) - self.moved(second)).imag
                assert math.isclose(abs(drop), abs(value(size)))
                assert (
                    drop * (self.structure.joints[second].x - self.structure.joints[first].x) > 0
                ) == clockwise

    def _rigid(self):
        return {joint for joint, support in self.structure.supports.items() if support.holds("V")}

    def verdicts(self):
        self.found("rotations", "The rotations agree")
        assert not re.search("check fails|do not balance|share their error", self.text)


def assert_true_claims(solution):
    """Returns the kinds of claim that the sheet makes."""
    return Reading(solution).check()

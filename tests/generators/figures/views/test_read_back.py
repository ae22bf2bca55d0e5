"""Figures read back from their lines, arrows and numbers, and held to statics and to PyNite."""

import re
from dataclasses import replace
from functools import cache
from itertools import permutations

import numpy as np
import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.solver import build, solve
from hcross_doc.solver.record.figures import DeflectedShape, Diagram, FreeBodies
from support.drawn import arrowheads, gap, parts, read_as, shapes, traced
from support.figure_problems import structure_named
from support.pynite_model import along_member, analysed

ODD = {
    "odd-beam": {
        "EI": 9000,
        "supports": {"B": "pin", "C": {"spring": 1500}, "E": "fixed"},
        "settlements": {"E": {"down": 0.004, "rotation": 0.001}},
        "hinges": ["D"],
        "members": {
            "AB": {"length": 2, "loads": [{"point": -15, "at": 0.5}]},
            "BC": {"length": 6, "loads": [{"varying": [-6, 9]}, {"moment": 30, "at": 2}]},
            "CD": {"length": 3, "loads": [{"udl": 8, "from": 1}]},
            "DE": {"length": 4, "loads": [{"point": 20, "at": 1}, {"moment": -12, "at": 3}]},
        },
    },
    "odd-frame": {
        "joints": {"A": [0, 0], "B": [0, 4], "C": [4, 7], "D": [9, 7], "E": [9, 1], "F": [11, 7]},
        "supports": {"A": "fixed", "E": "pin"},
        "joint_loads": {"C": {"moment": 18}, "F": {"right": 7}},
        "members": {
            "BA": {"loads": [{"varying": [4, -9], "direction": "right"}]},
            "CB": {"loads": [{"udl": 6, "projected": True}, {"point": 25, "at": 2, "direction": "left"}]},
            "DC": {"I": 2, "loads": [{"udl": -5}, {"point": 50, "at": 3}]},
            "ED": {"loads": [{"udl": 3, "direction": "down"}, {"moment": -20, "at": 2}]},
            "FD": {"loads": [{"point": 12, "at": 1}]},
        },
    },
}
REVERSED = (("sign_convention", "anticlockwise"), ("bmd_side", "compression"))
PLAIN = (
    "beam-overhang",
    "three-hinged-gable",
    "sway-inclined-legs",
    "frame-two-columns",
    "label-on-wrong-member",
)

pytestmark = pytest.mark.parametrize(
    ("name", "options"), [*((name, ()) for name in (*ODD, *PLAIN)), *((name, REVERSED) for name in ODD)]
)


@cache
def figures(name, options):
    structure = build(**ODD[name]) if name in ODD else structure_named(name)
    return solve(structure, **dict(options)).working.figures


@cache
def pynite(name):
    structure = figures(name, ())[0].structure
    model = analysed(structure)
    return {member.name: along_member(model, member) for member in structure.members}


def numbers(drawing, unit):
    """The labels that are a number and this unit, with their values."""
    found = ((re.fullmatch(rf"(−?[\d.]+){unit}", text.source), box) for text, box in drawing.labels)
    return [(float(match[1].replace("−", "-")), box) for match, box in found if match]


def cross(a, b):
    return (a.conjugate() * b).imag


def arrows(drawing, pen, labels):
    """A point, a force and an anticlockwise couple for each arrow, sized by the label nearest to it."""
    shafts = [traced(shape) for shape in shapes(drawing, pen)]
    assert len(shafts) == len(labels)
    sizes = min(permutations(labels), key=lambda order: sum(map(gap, (box for _, box in order), shafts)))
    for shape, shaft, (size, _) in zip(shapes(drawing, pen), shafts, sizes, strict=True):
        heads = arrowheads(drawing, pens.solid(pen))
        tip, way = min(heads, key=lambda head: abs(head[0] - head[1] - shaft[-1]))
        if len(shape[0]) == 2:
            yield tip, size * way, 0
        else:
            yield tip, 0, size * np.sign(cross(tip - shaft[len(shaft) // 2], way))


def blocks(drawing, scale):
    """The same for a member's one distributed load, as two triangles to each of its blocks."""
    areas = [[side[0] for side in area] for area in shapes(drawing, pens.LOAD_AREA)]
    heads = arrowheads(drawing, pens.solid(pens.SPREAD_LOAD))
    (((first, second),),), found = shapes(drawing, pens.MEMBER), []
    for a, b, c, d in areas:
        _, way = min(heads, key=lambda head: abs(head[0] - (a + b + c + d) / 4))
        near, far = (
            min(pair, key=lambda point: abs(cross(second - first, point - first)))
            for pair in ((a, b), (d, c))
        )
        run = far - near
        found += [(near + run / 3, abs(b - a), way, abs(run)), (far - run / 3, abs(d - c), way, abs(run))]
    for at, depth, way, width in found:
        heaviest = max(size for size, _ in numbers(drawing, " kN/m"))
        yield at, way * heaviest * depth / max(row[1] for row in found) * width * scale / 2, 0


def test_each_free_body_is_in_equilibrium(name, options):
    (request,) = (figure for figure in figures(name, options) if isinstance(figure, FreeBodies))
    for body in request.bodies:
        (drawing,) = draw(replace(request, bodies=(body,)))
        (((first, second),),) = shapes(drawing, pens.MEMBER)
        length = sum(size for size, _ in numbers(drawing, " m"))
        scale = length / abs(second - first)
        actions = [
            *arrows(drawing, pens.ACTION, numbers(drawing, "")),
            *arrows(drawing, pens.LOAD, numbers(drawing, " kN(?:·m)?")),
            *blocks(drawing, scale),
        ]
        for pivot in (first, second):
            moments = [scale * cross(at - pivot, force) + couple for at, force, couple in actions]
            assert abs(sum(moments)) <= 0.01 * length + 1e-3 * sum(map(abs, moments)), body.member.name


def diagrams(name, options):
    """Each diagram's request, and its drawings with their parts."""
    requests = [figure for figure in figures(name, options) if isinstance(figure, Diagram)]
    assert len(requests) == (2 if requests[0].structure.is_beam else 3)
    return [(request, list(parts(request.structure, draw(request)))) for request in requests]


def sampled(function, start=0.0, end=1.0):
    return np.array([function(share) for share in np.linspace(max(start, 1e-6), min(end, 1 - 1e-6), 121)])


def test_the_curves_are_pynites(name, options):
    for request, drawn in diagrams(name, options):
        offsets, values = [], []
        for part in (part for _, found in drawn for part in found if part.outline):
            # The ends of a stretch may be either face of a jump, so only points within it are read.
            stretches = (
                segment for segment in part.outline if np.ptp(part.local(np.array(segment))[0]) > 1e-6
            )
            shares, right = part.local(np.concatenate([traced((s,))[1:-1:7] for s in stretches]))
            exact = np.array([pynite(name)[part.member.name][request.kind](share) for share in shares])
            offsets += [*right * positive_side(request, part, right @ exact)]
            values += [*exact]
        offsets, values = np.array(offsets), np.array(values)
        scale = offsets @ values / (values @ values)
        assert scale * abs(values).max() > 10
        assert offsets == pytest.approx(scale * values, abs=0.5), request.kind


def positive_side(request, part, agreement):
    """+1 if a positive value belongs on the member's right. A column's forces may take either side."""
    if request.kind == "moment":
        return 1 if request.side == "tension" else -1
    run = part.second - part.first
    return np.sign(agreement) if abs(run.imag) > abs(run.real) else -np.sign(run.real)


def test_the_numbers_are_pynites_at_the_places_where_they_stand(name, options):
    for request, drawn in diagrams(name, options):
        exact = {member: functions[request.kind] for member, functions in pynite(name).items()}
        slack = 0.02 + 0.01 * max(abs(sampled(function)).max() for function in exact.values())
        unsigned = request.kind == "moment" and not request.structure.is_beam
        for drawing, found in drawn:
            assert numbers(drawing, "")
            for value, box in numbers(drawing, ""):
                nearest, at = read_as(drawing, box, found)
                near = []
                for part in found if request.structure.is_beam else nearest:
                    share, reach = part.local(at)[0], 32 / abs(part.second - part.first)
                    if -reach < share < 1 + reach:
                        near += [*sampled(exact[part.member.name], share - reach, share + reach)]
                assert abs((np.abs(near) if unsigned else np.array(near)) - value).min() < slack, value
            for distance, box in numbers(drawing, " m"):
                members = [part.member for part in read_as(drawing, box, found)[0]]
                shares = ((exact[member.name], distance / float(member.length)) for member in members)
                assert any(curve(max(0, x - 0.008)) * curve(min(1, x + 0.008)) < 0 for curve, x in shares)


def test_the_deflected_shape_is_pynites(name, options):
    (request,) = (figure for figure in figures(name, options) if isinstance(figure, DeflectedShape))
    shares, rows = np.linspace(0, 1, 13), []
    for drawing, found in parts(request.structure, draw(request), pens.ORIGINAL):
        for part, shape in zip(found, shapes(drawing, pens.DISPLACED), strict=True):
            moves = np.array([pynite(name)[part.member.name]["movement"](share) for share in shares])
            rows.append((part.first + shares * (part.second - part.first), moves, traced(shape)))
    largest = max(abs(moves).max() for _, moves, _ in rows)

    def miss(size):
        """How far the curves are from PyNite's shape, when its greatest movement is drawn this size."""
        exact = ((stood + moves * size / largest, curve) for stood, moves, curve in rows)
        return max(abs(points[:, None] - curve).min(axis=1).max() for points, curve in exact)

    assert min(map(miss, np.arange(6, 22, 0.25))) < 0.7

"""Problems that are hard to draw, and the drawings of any problem."""

import random
from functools import cache
from itertools import pairwise
from pathlib import Path

from hcross_doc.generators.figures import draw
from hcross_doc.solver import build, load, solve
from hcross_doc.solver.record.figures import LoadedStructure

_TESTS = Path(__file__).parents[1]
_FOLDERS = (_TESTS / "data" / "cases", _TESTS / "generators" / "figures" / "awkward")
FILES = {path.stem: path for folder in _FOLDERS for path in sorted(folder.glob("*.yaml"))}
FILES["label-on-wrong-member"] = _TESTS / "data" / "faults" / "label-on-wrong-member.yaml"
NAMES = (
    *FILES,
    "thirty-spans",
    *(f"random-{kind}-{seed}" for kind in ("beam", "frame") for seed in range(8)),
)


def long_beam(spans):
    names = [f"A{index}" for index in range(spans + 1)]
    members = {
        f"{a}-{b}": {"length": 4 + index % 3, "loads": [{"udl": 12} if index % 2 else {"point": 40}]}
        for index, (a, b) in enumerate(pairwise(names))
    }
    return build(supports=dict.fromkeys(names, "roller") | {"A0": "pin"}, members=members)


def _loads(dice, length, directions):
    loads = []
    for _ in range(dice.choice((0, 1, 1, 2, 3))):
        start, end = (round(length * step / 10, 2) for step in sorted(dice.sample(range(11), 2)))
        size, way = dice.choice((-1, 1, 1, 1)) * dice.randint(2, 120), {"direction": dice.choice(directions)}
        kinds = (
            {"point": size, "at": start, **way},
            {"udl": size, **way},
            {"udl": size, "from": start, "to": end, **way},
            {"varying": [dice.randint(-10, 30), size], "from": start, "to": end, **way},
            {"moment": size, "at": end},
        )
        loads.append(dice.choice(kinds))
    return loads


def random_beam(seed):
    dice = random.Random(seed)
    names = "ABCDEFGHI"[: dice.randint(3, 9)]
    supports = {name: dice.choice(("roller", "roller", "pin", "fixed")) for name in names}
    supports[names[1]] = "fixed" if len(names) == 3 else "pin"
    supports[dice.choice((names[0], names[-1]))] = "free"
    members = {}
    for a, b in pairwise(names):
        length = dice.choice((0.5, 2, 3, 4.5, 6, 12))
        members[a + b] = {"length": length, "I": dice.randint(1, 3), "loads": _loads(dice, length, ("down",))}
    return build(supports=supports, members=members, joint_loads={names[1]: {"down": 10}})


def random_frame(seed):
    dice = random.Random(seed)
    columns, storeys = "ABC"[: dice.randint(2, 3)], dice.randint(1, 2)
    joints = {
        f"{column}{level}": [5 * index, 4 * level]
        for index, column in enumerate(columns)
        for level in range(storeys + 1)
    }
    joints["A0"] = [dice.choice((0, 0, -3)), dice.choice((0, -2, 1))]
    joints[f"B{storeys}"][1] += dice.choice((0, 0, 2))
    links = [(f"{c}{level}", f"{c}{level + 1}") for c in columns for level in range(storeys)]
    links += [
        (f"{a}{level + 1}", f"{b}{level + 1}") for a, b in pairwise(columns) for level in range(storeys)
    ]
    ways = ("down", "down", "right", "left", "normal")
    members = {"-".join(dice.sample(link, 2)): {"loads": _loads(dice, 3, ways)} for link in links}
    supports = {f"{column}0": dice.choice(("fixed", "pin")) for column in columns}
    return build(joints=joints, supports=supports, members=members, joint_loads={"A1": {"right": 25}})


@cache
def structure_named(name):
    if name in FILES:
        return load(FILES[name])
    if name == "thirty-spans":
        return long_beam(30)
    _, kind, seed = name.split("-")
    return (random_beam if kind == "beam" else random_frame)(int(seed))


@cache
def figures_of(name):
    """Each distinct request of either method, with its drawings."""
    requests = [LoadedStructure(structure_named(name))]
    for method in ("moment-distribution", "slope-deflection"):
        working = solve(structure_named(name), method=method).working
        requests += [request for request in working.figures if request not in requests]
    return [(request, draw(request)) for request in requests]

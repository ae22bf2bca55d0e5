"""The same structure solved by PyNite, a finite-element program that we did not write."""

import math

from Pynite import FEModel3D

from hcross_doc.solver.model.loads import Couple, PointLoad

_HEADINGS = {"down": (0, -1), "up": (0, 1), "left": (-1, 0), "right": (1, 0)}


def analysed(structure, stiffness_ratio=1e8):
    model = FEModel3D()
    rigidity = float(structure.rigidity or 1)
    shortest = float(min(member.length for member in structure.members))
    model.add_material("material", rigidity, rigidity, 0.3, 0)
    for name, joint in structure.joints.items():
        model.add_node(name, float(joint.x), float(joint.y), 0)
        _add_support(model, structure, name)
    for member in structure.members:
        model.add_section(member.name, stiffness_ratio / shortest**2, *[float(member.inertia)] * 2, 1)
        model.add_member(member.name, *member.ends[0], "material", member.name)
        first, second = (end in structure.hinges for end in member.ends)
        model.def_releases(member.name, Rzi=first, Rzj=second)
        for load in member.loads:
            _add_load(model, member, load)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def pynite_solution(structure, stiffness_ratio=1e8):
    """Clockwise end moments by end name, and (H, V, M) by support."""
    model, moments = analysed(structure, stiffness_ratio), {}
    for member in structure.members:
        (part,) = model.members[member.name].sub_members.values()
        forces = part.F("Combo 1")
        moments |= {member.ends[0].name: -forces[5, 0], member.ends[1].name: -forces[11, 0]}
    nodes = {name: model.nodes[name] for name in structure.supports}
    return moments, {
        name: (node.RxnFX["Combo 1"], node.RxnFY["Combo 1"], -node.RxnMZ["Combo 1"])
        for name, node in nodes.items()
    }


def along_member(model, member):
    """Functions of the share of the member's length, signed as in a Diagram; a movement is x + yi."""
    (part,) = model.members[member.name].sub_members.values()
    tangent, across = (complex(*row[:2]) for row in part.T()[:2])
    left, length = (across / tangent).imag, part.L()
    return {
        "shear": lambda share: left * part.shear("Fy", share * length),
        "moment": lambda share: -left * part.moment("Mz", share * length),
        "axial": lambda share: -part.axial(share * length),
        "movement": lambda share: (
            tangent * part.deflection("dx", share * length) + across * part.deflection("dy", share * length)
        ),
    }


def _add_support(model, structure, name):
    kind = structure.supports[name].kind if name in structure.supports else "free"
    on_rollers = all(support.kind in ("roller", "spring") for support in structure.supports.values())
    holds_x = kind in ("fixed", "pin", "side_roller", "guided") or (
        on_rollers and name == min(structure.supports)
    )
    holds_turn = kind in ("fixed", "guided") or not structure.rigid_ends(name)
    model.def_support(name, holds_x, kind in ("fixed", "pin", "roller"), True, True, True, holds_turn)
    if kind == "spring":
        model.def_support_spring(name, "DY", float(structure.supports[name].spring("V").stiffness))
    moved, load = structure.settlement_at(name), structure.load_at(name)
    for direction, distance in (("DX", moved.x), ("DY", moved.y), ("RZ", -moved.rotation)):
        if distance:
            model.def_node_disp(name, direction, float(distance))
    for direction, size in (("FX", load.x), ("FY", load.y), ("MZ", -load.moment)):
        model.add_node_load(name, direction, float(size))


def _add_load(model, member, load):
    dx, dy = float(member.dx), float(member.dy)
    length = model.members[member.name].L()

    def place(distance):
        return float(distance / member.length) * length

    if isinstance(load, Couple):
        model.add_member_pt_load(member.name, "MZ", -float(load.moment), place(load.at))
        return
    x, y = _HEADINGS.get(load.direction, (dy / length, -dx / length))
    for direction, share in (("FX", x), ("FY", y)):
        if isinstance(load, PointLoad):
            model.add_member_pt_load(member.name, direction, share * float(load.force), place(load.at))
        elif share:
            share *= abs(x * dy - y * dx) / math.hypot(dx, dy) if load.projected else 1
            sizes = (share * float(load.w1), share * float(load.w2))
            model.add_member_dist_load(member.name, direction, *sizes, place(load.start), place(load.end))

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
    model.add_section("link", stiffness_ratio / shortest**2, 1, 1, 1)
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
        if member.heat:
            _add_heat(model, structure, member)
    model.analyze_linear(check_stability=False, sparse=False)
    return model


def pynite_solution(structure, stiffness_ratio=1e8):
    """Clockwise end moments by end name, and (H, V, M) by support."""
    model, moments = analysed(structure, stiffness_ratio), {}
    for member in structure.members:
        (part,) = model.members[member.name].sub_members.values()
        forces = part.F("Combo 1")
        moments |= {member.ends[0].name: -forces[5, 0], member.ends[1].name: -forces[11, 0]}
    return moments, {name: _reaction(model, name) for name in structure.supports}


def _reaction(model, name):
    nodes = [model.nodes[each] for each in (name, f"{name} seat") if each in model.nodes]
    parts = [(node.RxnFX["Combo 1"], node.RxnFY["Combo 1"], -node.RxnMZ["Combo 1"]) for node in nodes]
    return tuple(map(sum, zip(*parts, strict=True)))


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
    support = structure.supports.get(name)
    kind = support.kind if support and not support.slope else "free"
    adrift = not any("H" in each.components for each in structure.supports.values())
    holds_x = kind in ("fixed", "pin", "side_roller", "guided") or (
        adrift and name == min(structure.supports)
    )
    holds_y = kind in ("fixed", "pin", "roller", "slider")
    springs = {spring.part: float(spring.stiffness) for spring in support.springs} if support else {}
    holds_turn = kind in ("fixed", "guided", "slider") or not (structure.rigid_ends(name) or "M" in springs)
    model.def_support(name, holds_x, holds_y, True, True, True, holds_turn)
    for part, stiffness in springs.items():
        model.def_support_spring(name, {"H": "DX", "V": "DY", "M": "RZ"}[part], stiffness)
    seat = _add_link(model, name, support.slope) if support and support.slope else name
    moved, load = structure.settlement_at(name), structure.load_at(name)
    for direction, distance in (("DX", moved.x), ("DY", moved.y), ("RZ", -moved.rotation)):
        if distance:
            model.def_node_disp(seat, direction, float(distance))
    for direction, size in (("FX", load.x), ("FY", load.y), ("MZ", -load.moment)):
        model.add_node_load(name, direction, float(size))
    for force in load.slanted:
        for direction, share in zip(("FX", "FY"), _at_angle(force.direction), strict=True):
            model.add_node_load(name, direction, share * float(force.force))


def _add_link(model, name, slope):
    """PyNite has no sloping roller, so a stiff pin-ended link stands at right angles to the slope."""
    (x, y), joint, seat = _at_angle(slope - 90), model.nodes[name], f"{name} seat"
    model.add_node(seat, joint.X + x / 7, joint.Y + y / 7, 0)
    model.def_support(seat, *[True] * 6)
    model.add_member(seat, seat, name, "material", "link")
    model.def_releases(seat, Rzi=True, Rzj=True)
    return seat


def _at_angle(degrees):
    return math.cos(math.radians(degrees)), math.sin(math.radians(degrees))


def _add_heat(model, structure, member):
    """PyNite has no heat. Loads just inside the ends give the same shape and the same end forces."""
    bar, heat = model.members[member.name], member.heat
    strain = bar.material.E * float(structure.expansion)
    push = strain * bar.section.A * float(heat.warming) / bar.L()
    couple = strain * bar.section.Iz * float(heat.gradient / heat.depth)
    sizes = {"FX": -push * float(member.dx), "FY": -push * float(member.dy), "MZ": couple}
    for direction, size in sizes.items():
        model.add_member_pt_load(member.name, direction, size, 0)
        model.add_member_pt_load(member.name, direction, -size, bar.L())


def _add_load(model, member, load):
    dx, dy = float(member.dx), float(member.dy)
    length = model.members[member.name].L()

    def place(distance):
        return float(distance / member.length) * length

    if isinstance(load, Couple):
        model.add_member_pt_load(member.name, "MZ", -float(load.moment), place(load.at))
        return
    normal = (dy / length, -dx / length)
    x, y = _at_angle(load.direction) if load.is_angled else _HEADINGS.get(load.direction, normal)
    for direction, share in (("FX", x), ("FY", y)):
        if isinstance(load, PointLoad):
            model.add_member_pt_load(member.name, direction, share * float(load.force), place(load.at))
        elif share:
            share *= abs(x * dy - y * dx) / math.hypot(dx, dy) if load.projected else 1
            sizes = (share * float(load.w1), share * float(load.w2))
            model.add_member_dist_load(member.name, direction, *sizes, place(load.start), place(load.end))

"""How much work a structure is by hand, estimated without doing the work."""

from ....solver.methods.descriptor import methods_of
from ....solver.model.kinematics import Skeleton, chord_rotation


def effort_of(skeleton: Skeleton) -> float:
    """About how many numbers a student writes down: fixed-end moments, statics, and each method's own."""
    structure = skeleton.structure
    terms = sum(len(member.bending_loads) + bool(member.heat.gradient) for member in structure.members)
    terms += sum(bool(chord_rotation(member, skeleton.settled)) for member in skeleton.spans)
    methods = methods_of(structure.options).values()
    return sum((method.effort(skeleton) for method in methods), 2.0 * terms + 3 * len(structure.ends))

"""The picture "actual = held + k × sway"."""

from collections.abc import Mapping

from ....solver.model.members import End, Member
from ....solver.model.structure import Structure
from ....solver.record.figures import Prop, Superposition
from ..kit import pens
from ..kit.canvas import Canvas, in_rows, side_by_side
from ..kit.drawing import Drawing
from ..kit.lettering import text
from ..kit.placer import Spot
from ..kit.shapes import DOWN, RIGHT, Point, Shape, as_point
from ..kit.view import View, frame_view
from ..symbols.heat import draw_heat
from ..symbols.loads import Loading
from ..symbols.members import draw_hinges, draw_members, name_joints
from ..symbols.settlements import mark_settlements
from ..symbols.supports import draw_prop, draw_supports
from ..symbols.words import Words
from .sway import enlarged

_SIZE = 0.62


def draw_superposition(request: Superposition, words: Words) -> tuple[Drawing, ...]:
    view = _small_view(request.structure)
    panels = [_loaded(view, ()), _loaded(view, request.props)]
    names = [words("figure_actual"), words("figure_held")]
    for prop, movements in zip(request.props, request.movements, strict=True):
        others = [other for other in request.props if other != prop]
        shifts = enlarged(movements, _largest_shift(view))
        panels.append(_swayed(view, prop, others, shifts, _pushing_force(prop, len(request.props))))
        names.append(words("figure_sway", number=prop.suffix.strip("_{}")))
    floor = min(panel.bounds().bottom for panel in panels)
    for panel, name in zip(panels, names, strict=True):
        panel.label(text(name, pens.GREY), Spot(complex(view.box.centre.real, floor), DOWN, 4))
    signs = ["=", *(f"+ $k{prop.suffix}$ ×" for prop in request.props)]
    terms = [side_by_side([_sign(s), panel.finish()], 4) for s, panel in zip(signs, panels[1:], strict=True)]
    return in_rows([panels[0].finish(), *terms], gap=4)


def _small_view(structure: Structure) -> View:
    """The structure at a size that puts several in a row, centred on the line of the signs."""
    count, lines = len(structure.members), len({joint.x for joint in structure.joints.values()})
    if structure.is_beam:
        width = 112
    elif count <= 4:
        width = 84
    else:
        width = 100 if count <= 8 else 150
    view = frame_view(structure, 66, min(330, max(width, 22 * lines)), 200)
    return view.displaced(dict.fromkeys(view.joints, -view.box.centre))


def _largest_shift(view: View) -> float:
    """Enough to be seen, but not so much that a short member is bent double."""
    shortest = min(view.length(member) for member in view.members)
    return min(12, 0.2 * view.typical_length, max(7, 0.3 * shortest))


def _sign(words: str) -> Drawing:
    canvas = Canvas()
    canvas.label(text(words, size=11), Spot(0, RIGHT))
    return canvas.finish()


def _loaded(view: View, props: tuple[Prop, ...]) -> Canvas:
    canvas = view.canvas()
    draw_members(canvas, view, pens.BASE_LINE)
    draw_supports(canvas, view, _SIZE)
    draw_hinges(canvas, view)
    loading = Loading(canvas, view, lambda size, unit: "", _SIZE)
    loading.draw_all()
    for prop in props:
        for joint, heading, label in _shares(prop, f"R{prop.suffix}"):
            loading.force_at_joint(joint, -heading, label, pens.ACTION)
    mark_settlements(canvas, view)
    draw_heat(canvas, view)
    if not props and len(view.joints) <= 12:
        name_joints(canvas, view, _SIZE)
    return canvas


def _swayed(view: View, prop: Prop, held: list[Prop], shifts: Mapping[str, Point], force: str) -> Canvas:
    canvas = view.canvas()
    draw_members(canvas, view, pens.ORIGINAL)
    draw_supports(canvas, view, _SIZE, shifts)
    draw_hinges(canvas, view, shifts)
    canvas.add(pens.DISPLACED, *(_bent(view, member, shifts) for member in view.members))
    for other in held:
        for joint in filter(None, (other.joint, other.image)):
            draw_prop(canvas, view, joint, as_point(other.heading), _SIZE, shifts[joint])
    loading = Loading(canvas, view, size=_SIZE)
    for joint, heading, label in _shares(prop, force):
        loading.force_at_joint(joint, heading, label, pens.ACTION, shifts[joint])
    return canvas


def _shares(prop: Prop, force: str) -> list[tuple[str, Point, str]]:
    """Where a prop's force acts, which way, and its label. A mirrored pair takes half each."""
    heading = as_point(prop.heading)
    if not prop.image:
        return [(prop.joint, heading, f"${force}$")]
    return [(prop.joint, heading, f"${force}/2$"), (prop.image, -heading.conjugate(), f"${force}/2$")]


def _pushing_force(prop: Prop, sways: int) -> str:
    """The force at prop j in sway j, named as the working names it."""
    index, comma = prop.suffix.strip("_{}"), "," if sways > 9 else ""
    return f"R′_{{{index}{comma}{index}}}" if index else "R′"


def _turns_freely(structure: Structure, end: End) -> bool:
    """A joint with a rotational spring does not: it is locked while the sway is imposed, like any other."""
    alone = structure.rigid_ends(end.near) == (end,) and not structure.resists_rotation(end.near)
    return alone or end in structure.hinges


def _bent(view: View, member: Member, shifts: Mapping[str, Point]) -> Shape:
    """The member's curve when its ends move but its rigid joints do not turn."""
    first, second = (view.joints[joint] + shifts[joint] for joint in member.ends[0])
    chord, straight = second - first, view.tangent(member) * view.length(member)
    free = [_turns_freely(view.structure, end) for end in member.ends]
    # Beside a locked end, a free end turns half as far again as the chord does.
    swing = (chord - straight) * (1 if all(free) else 1.5)
    leaving, arriving = ((straight + swing if is_free else straight) / 3 for is_free in free)
    return ((first, first + leaving, second - arriving, second),)

"""Send each load that is gathered at the top level to its member or its joint."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from .. import keys
from ..faults import Faults, quoted
from ..text.tree import Broken, Entry, Items, Node, Scalar, Table
from ..values.matching import folded, read_items, spelling, unless_none
from ..values.names import Names
from .distances import LongBeam
from .editing import Keys, is_size, text_of
from .joints import by_joint
from .members import Written, joints_of
from .phrases import without_owner

KEYS = ("loads", "point", "udl", "varying", "moment")  # all but the first also say the kind
_NAMES = Names()


def hand_out(
    gathered: Entry, members: Sequence[Written], top: Keys, long_beam: LongBeam | None, faults: Faults
) -> None:
    if not members or not all(_NAMES.end(member.name) for member in members):
        return  # the members have a fault of their own
    items = read_items(unless_none(gathered.value))
    is_one_size = gathered.key == "udl" and is_size(gathered.value)
    if gathered.key != "loads" and _is_list_of_sizes(gathered.value):
        items = (gathered.value,)
    for item in items:
        for load, is_at_joint in _owned(item, members):
            name = load.key or ("all" if is_one_size and "joints" not in top else "")
            value = load.value if gathered.key == "loads" else _of_kind(gathered.key, load.value)
            if isinstance(load.value, Broken) and not name:
                continue
            if long_beam is None:
                _give(replace(load, key=name, value=value), is_at_joint, members, top, faults)
                continue
            for part in long_beam.share(name, value):
                _give(part, None, members, top, faults)


def _give(
    load: Entry, is_at_joint: bool | None, members: Sequence[Written], top: Keys, faults: Faults
) -> None:
    owners = [] if is_at_joint else _members_called(load.key, members)
    if not owners and is_at_joint is False:  # a number alone could also be a joint's
        owners = [member for member in members if f"span{load.key}" in member.roles]
    could_be_joint = is_at_joint is not False and _NAMES.joint(load.key) in joints_of(members)
    if owners and not could_be_joint:
        for owner in owners:
            owner.loads.append(load.value)
    elif could_be_joint and not owners:
        top.extend("joint_loads", [load])
    else:
        faults.add(load.line, *_no_owner(load.key, bool(owners), members))


def _is_list_of_sizes(node: Node) -> bool:
    return isinstance(node, Items) and bool(node.items) and all(map(is_size, node.items))


def _of_kind(kind: str, node: Node) -> Node:
    if isinstance(node, Items) and not _is_list_of_sizes(node):
        return Items(tuple(_of_kind(kind, item) for item in node.items), node.line)
    own = node.entries if isinstance(node, Table) else (Entry("value", node, node.line),)
    if any(spelling(entry.key, ("type",)) for entry in own):
        return node
    return Table((Entry("type", Scalar(kind, node.line), node.line), *own), node.line)


def _owned(item: Node, members: Sequence[Written]) -> Iterator[tuple[Entry, bool | None]]:
    """Each load under the name of its owner, and whether that is a joint, if the file says."""
    if not isinstance(item, Table):
        owner, rest = without_owner(item)
        named = [] if owner else by_joint(item) or []
        at_joint = [entry for entry in named if entry.key.upper() in joints_of(members)]
        yield (at_joint[0], True) if at_joint else (Entry(owner or "", rest, item.line), False)
        return
    for entry in item.entries:
        key, name = spelling(entry.key, ("member", "joint", "on", "at")), text_of(entry.value)
        is_role = any(folded(entry.key) in member.roles for member in members)
        if is_role and not (name and _members_called(name, members)):
            continue  # `beam: 5 kN/m` in a portal, and not `beam: BC`
        if key == "member" and isinstance(entry.value, Items) and entry.value.items:
            rest = Table(tuple(other for other in item.entries if other is not entry), item.line)
            yield from ((Entry(text_of(each), rest, item.line), False) for each in entry.value.items)
            return
        is_owner = key in ("member", "joint", "on") or (key == "at" and name[:1].isalpha() and len(name) < 6)
        has_member = any(spelling(other.key, ("member", "on")) for other in item.entries)
        if name and is_owner and (key != "at" or (_NAMES.joint(name) and not has_member)):
            rest = Table(tuple(other for other in item.entries if other is not entry), item.line)
            yield Entry(name, rest, item.line), None if key == "on" else key != "member"
            return
    names = {*joints_of(members), *(member.name.upper() for member in members)}
    if any(
        e.key.upper() not in names and spelling(e.key, ("type", "value", *keys.LOAD_KINDS))
        for e in item.entries
    ):
        yield Entry("", item, item.line), False
    else:
        for entry in item.entries:
            yield from ((replace(entry, key=name.strip()), None) for name in entry.key.split(","))


def _members_called(name: str, members: Sequence[Written]) -> list[Written]:
    if folded(name) in ("all", "allspans", "allmembers") or (not name and len(members) == 1):
        return list(members)
    end = _NAMES.end(name)
    called = [m for m in members if name and folded(name) in (folded(m.label), folded(m.name))]
    called = called or [member for member in members if folded(name) in member.roles]
    return called or [member for member in members if end and end == _NAMES.end(member.name)]


def _no_owner(name: str, is_both: bool, members: Sequence[Written]) -> tuple[str, str]:
    ends = [end for member in members if (end := _NAMES.end(member.name))]
    names = ", ".join(end.name for end in ends)
    if not name:
        return "A load does not say which member it is on.", f"Add 'member:' with one of {names}, or all."
    if is_both:
        cause = f"In 'loads', {quoted(name)} could be a member or a joint."
        return cause, f"Name a member by its joints ({names}), and put a joint's load under 'joint_loads'."
    if (end := _NAMES.end(name)) and end.opposite in ends:
        cause = f"'loads' names {end.name}, but the member is {end.opposite.name}."
        return cause, f"Write {end.opposite.name}, and measure the load's distances from {end.far}."
    return f"'loads' names {quoted(name)}, which is not a member or a joint.", f"The members are {names}."

"""Give PlutoPrint's PDF the bookmarks that WeasyPrint would: one for each heading but a topic's.

An element that a link leads to becomes a named place in the PDF. The bookmarks that point at those places
are appended to the file as an update (ISO 32000-1, 7.5.6 and 12.3.3). pypdf could write them, but to
import it and have it copy the file takes longer than the layout.
"""

import re
import struct
import zlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import unescape
from itertools import pairwise

_HEADING = re.compile(r"(<h([1-6])\b[^>]*>)(.*?)(?=</h\2>)", re.DOTALL)
# A dot on the baseline: a heading at the top of a page reaches into the page before, and would be put there.
_ANCHOR = (
    '<span id="{0}" style="display: inline-block; width: 1px; height: 1px; margin-right: -1px"></span>'
    '<a href="#{0}" style="display: none"></a>'
)
_ABOVE_BASELINE = 20  # points
_TRAILER = re.compile(rb"/Size (\d+).*?/Root (\d+) 0 R.*?/Info (\d+) 0 R", re.DOTALL)


@dataclass(frozen=True)
class Heading:
    level: int
    title: str
    anchor: str


def anchored(html: str) -> tuple[str, list[Heading]]:
    """The page with an anchor in each heading, and the headings."""
    headings: list[Heading] = []

    def anchor(found: re.Match[str]) -> str:
        tag, level, words = found.groups()
        if 'class="topic"' in tag:
            return found[0]
        name, title = f"heading-{len(headings) + 1}", unescape(re.sub("<[^>]*>", "", words))
        headings.append(Heading(int(level), " ".join(title.split()), name))
        return tag + _ANCHOR.format(name) + words

    return _HEADING.sub(anchor, html), headings


def with_bookmarks(pdf: bytes, headings: Sequence[Heading]) -> bytes:
    """A file that is not laid out as expected is still a good PDF, so it is returned as it is."""
    body, _, end = pdf.rpartition(b"startxref")
    previous = int(end.split()[0])
    trailer, packed = _TRAILER.search(body, previous), _packed_objects(body)
    catalog = re.search(rb"<< (/Type /Catalog.*?)>>", packed, re.DOTALL)
    found = re.findall(rb"\((heading-\d+)\) \[(\d+ 0 R) /XYZ \S+ ([\d.]+)", packed)
    places = {
        name.decode(): f"[{page.decode()} /XYZ 0 {float(y) + _ABOVE_BASELINE:.1f} 0]"
        for name, page, y in found
    }
    shown = [heading for heading in headings if heading.anchor in places]  # a style may hide one
    if not (trailer and catalog and shown):
        return pdf
    size, root, info = map(int, trailer.groups())
    objects = {root: f"{catalog[1].decode()} /Outlines {size} 0 R", **_outline(shown, places, size)}
    return _updated(body, objects, f"/Root {root} 0 R /Info {info} 0 R /Prev {previous}")


def _packed_objects(pdf: bytes) -> bytes:
    """The last object stream, which has the catalog and the named places."""
    start = pdf.find(b"stream\n", pdf.rfind(b"/Type /ObjStm")) + len(b"stream\n")
    try:
        return zlib.decompressobj().decompress(pdf[start:])
    except zlib.error:
        return b""


def _outline(headings: Sequence[Heading], places: dict[str, str], top: int) -> dict[int, str]:
    """The entries of each dictionary of the tree, by object number. Its root has the number `top`."""
    entries = {top: "/Type /Outlines"}
    children: dict[int, list[int]] = {top: []}
    descendants = {top: 0}
    ancestors = [(0, top)]
    for number, heading in enumerate(headings, start=top + 1):
        while ancestors[-1][0] >= heading.level:
            ancestors.pop()
        parent = ancestors[-1][1]
        title, place = heading.title.encode("utf-16-be", "replace").hex(), places[heading.anchor]
        entries[number] = f"/Title <feff{title}> /Parent {parent} 0 R /Dest {place}"
        children[parent].append(number)
        for _, ancestor in ancestors:
            descendants[ancestor] += 1
        children[number], descendants[number] = [], 0
        ancestors.append((heading.level, number))
    for parent, family in children.items():
        for number, links in _links(parent, family, descendants[parent]):
            entries[number] += links
    return entries


def _links(parent: int, family: Sequence[int], descendants: int) -> Iterator[tuple[int, str]]:
    if family:
        yield parent, f" /First {family[0]} 0 R /Last {family[-1]} 0 R /Count {descendants}"
    for elder, younger in pairwise(family):
        yield elder, f" /Next {younger} 0 R"
        yield younger, f" /Prev {elder} 0 R"


def _updated(body: bytes, objects: dict[int, str], trailer: str) -> bytes:
    """The file with these dictionaries added or replaced, and a stream that says where each one is."""
    file, offsets = bytearray(body), {}
    for number, entries in sorted(objects.items()):
        offsets[number] = len(file)
        file += f"{number} 0 obj\n<< {entries} >>\nendobj\n".encode()
    last = max(objects) + 1
    offsets[last] = len(file)
    index = " ".join(f"{number} 1" for number in offsets)
    table = b"".join(struct.pack(">BIB", 1, offset, 0) for offset in offsets.values())
    head = f"/Type /XRef /Size {last + 1} /W [1 4 1] /Index [{index}] /Length {len(table)} {trailer}"
    file += f"{last} 0 obj\n<< {head} >>\nstream\n".encode() + table
    file += f"\nendstream\nendobj\nstartxref\n{offsets[last]}\n%%EOF\n".encode()
    return bytes(file)

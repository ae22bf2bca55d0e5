"""Check that a logo is a whole, self-contained image of a sensible size."""

import re
import struct
import zlib
from os import PathLike
from pathlib import Path
from xml.parsers import expat

from ..errors import InputError
from . import limits
from .faults import Faults
from .text.decoding import read_bytes

_FORMATS = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".svg": "SVG"}
_PNG_START = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR"
_JPEG_FRAMES = (0xC0, 0xC1, 0xC2)
_OUTSIDE_STYLE = re.compile(r"""@import|url\([\s"']*+(?!#|data:)""", re.IGNORECASE)


def check_logo(path: str | PathLike[str]) -> Path:
    """The path of a PNG, JPEG or SVG image whose ending tells its format. Raises InputError otherwise."""
    faults, path = Faults(str(path)), Path(path)
    data = read_bytes(path, limits.LOGO_BYTES)
    if (kind := _FORMATS.get(path.suffix.lower())) is None:
        faults.stop(None, "A logo must be a PNG, JPEG or SVG file.", "Save it as .png, .jpg or .svg.")
    if kind == "SVG":
        size = _svg_size(data, faults)
    elif kind == "PNG":
        size = _png_size(data)
    else:
        size = _jpeg_size(data)
    if not size:
        cause = f"The logo is not a whole {kind} image, although its name ends in {path.suffix}."
        faults.stop(None, cause, "Export it again from an image editor.")
    if size > limits.LOGO_PIXELS:
        faults.stop(
            None, f"The logo passes the limit of {limits.LOGO_PIXELS // 10**6} megapixels.", "Scale it down."
        )
    return path


def _png_size(data: bytes) -> int:
    """The number of pixels, or 0 if any chunk is damaged or missing."""
    # After the signature come chunks: a length, a kind, the content, and a checksum of the last two.
    position, has_pixels = 8, False
    while data.startswith(_PNG_START) and position + 12 <= len(data):
        length, kind = struct.unpack_from(">I4s", data, position)
        end = position + 8 + length
        if data[end : end + 4] != struct.pack(">I", zlib.crc32(data[position + 4 : end])):
            break
        if kind == b"IEND":
            width, height = struct.unpack_from(">II", data, len(_PNG_START))
            return width * height if has_pixels else 0
        position, has_pixels = end + 4, has_pixels or kind == b"IDAT"
    return 0


def _jpeg_size(data: bytes) -> int:
    # Each segment is 0xFF, a marker and a length. A frame's segment holds the size, and FFD9 ends the image.
    position = 2
    while data.startswith(b"\xff\xd8") and position + 9 <= len(data) and data[position] == 0xFF:
        marker, length, _, height, width = struct.unpack_from(">BHBHH", data, position + 1)
        if marker in _JPEG_FRAMES:
            return width * height if data.find(b"\xff\xd9", position) > 0 else 0
        position += 1 if marker == 0xFF else 2 + length
    return 0


def _svg_size(data: bytes, faults: Faults) -> int:
    """1 for a drawing, which has no pixels, or 0 if this is not one."""
    tags: list[str] = []

    def refuse(*_: object) -> None:
        cause = "The logo holds a script, an entity or a link to something outside it."
        faults.stop(None, cause, "Save it as a plain SVG with its images embedded, or as a PNG.")

    def check_style(text: str) -> None:
        if _OUTSIDE_STYLE.search(text):
            refuse()

    def check_element(name: str, attributes: dict[str, str]) -> None:
        tag = name.rpartition(":")[2]
        tags.append(tag)
        links = [value for key, value in attributes.items() if key.endswith(("href", "src")) and tag != "a"]
        if tag == "script" or any(not link.strip().startswith(("#", "data:")) for link in links):
            refuse()
        check_style(" ".join(attributes.values()))

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartElementHandler = check_element
    parser.CharacterDataHandler = check_style
    parser.EntityDeclHandler = refuse
    try:
        parser.Parse(data, True)
    except InputError:
        raise
    except (expat.ExpatError, LookupError, ValueError):
        return 0
    return int(tags[0] == "svg")

"""Read a finished PDF: its text, and where its ink is."""

import pypdfium2
from PIL import ImageOps

MARGIN = 20 * 72 / 25.4
FOOT = 21 * 72 / 25.4


def page_texts(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [page.get_textpage().get_text_range().replace("\u00a0", " ").replace("\r", "") for page in pdf]


def pdf_text(path):
    return " ".join(" ".join(page_texts(path)).split())


def inked_boxes(path):
    """For each page: its width and height, and the left, top, right and bottom of all but its page number."""
    with pypdfium2.PdfDocument(path) as pdf:
        for page in pdf:
            width, height = page.get_size()
            ink = ImageOps.invert(page.render(scale=1).to_pil().convert("L"))
            ink.paste(
                0, (round(width / 2 - 30), round(height - FOOT + 15), round(width / 2 + 30), round(height))
            )
            yield width, height, ink.point(lambda level: 255 * (level > 8)).getbbox()


def assert_within_margins(path):
    for number, (width, height, (left, top, right, bottom)) in enumerate(inked_boxes(path), start=1):
        assert left >= MARGIN - 2 and right <= width - MARGIN + 2, f"page {number}"
        assert top >= MARGIN - 2 and bottom <= height - FOOT + 2, f"page {number}"

"""Documents as HTML: bare for a PDF engine, or self-contained for a browser."""

from ..layout.columns import in_columns, is_unbroken
from ..layout.document import Document
from ..prose.templating import Templates, data_address
from .fonts import embedded_fonts


def stylesheet(templates: Templates, *extra: str) -> str:
    """The sheet's styles, then any `extra` stylesheets, then the user's own additions."""
    return "\n".join(templates.render(name) for name in ("sheet.css", *extra, "custom.css"))


def bare_html(document: Document, templates: Templates) -> str:
    """The document without its stylesheet or fonts."""
    logo = data_address(document.heading.logo) if document.heading and document.heading.logo else ""
    return page_html(templates, "sheet.html.j2", document=document, logo=logo)


def page_html(templates: Templates, template: str, /, **values: object) -> str:
    """Render a template that shows blocks."""
    templates.provide(in_columns=in_columns, is_unbroken=is_unbroken)
    return templates.render(template, **values)


def self_contained(html: str, templates: Templates) -> str:
    styles = f"{stylesheet(templates)}\n{templates.render('screen.css')}"
    return html.replace("</head>", f"<style>\n{embedded_fonts(html + styles)}\n{styles}</style>\n</head>", 1)

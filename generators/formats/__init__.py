"""The forms in which a solution is handed on: HTML, PDF, LaTeX, terminal text, JSON and a notebook's view.

A PDF is the HTML laid out by an engine. Nothing is imported here, since each format has its own slow
library, and the set-up script reads `pango` before any is installed.
"""

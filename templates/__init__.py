"""Jinja templates and stylesheets: the layout and the prose of every document."""

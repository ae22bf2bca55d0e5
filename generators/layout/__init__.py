"""From the steps of a working to the `blocks` of a page: paragraphs, lines, tables and pictures.

The `typesetter` sets one problem, and `document` puts problems together. Lines and tables are fitted to the
width of the page here, once, so that a format has only to print the blocks in order.
"""

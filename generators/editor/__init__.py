"""The editor of `hcross-doc serve`: a page in the browser, with the problem beside its sheet.

The page, in `templates/editor`, keeps the text and sends it whole with each request. The `app` passes it to
a `worker` process, which does one of the `jobs` on it and can be stopped at any moment. The server's only
state is the `open_file`. `guards` keep other sites out, and `server` listens.
"""

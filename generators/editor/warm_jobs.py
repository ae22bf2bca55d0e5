"""The jobs as a worker imports them. A first sheet fills the caches, so that the user's first is quick."""

import gc

from . import jobs
from .order import Order

gc.set_threshold(200_000, 20, 20)  # layout makes many objects that are not worth scanning often
jobs.preview(Order((jobs.EXAMPLES / "5-portal.yaml").read_text("utf-8")))
gc.freeze()


# Plain values go back, so that the server need not import the solver to unpickle them.
def preview(order: Order) -> dict[str, object]:
    return vars(jobs.preview(order))


def pdf(order: Order, page: str) -> dict[str, object]:
    return vars(jobs.pdf(order, page))


def latex(order: Order) -> dict[str, object]:
    return vars(jobs.latex(order))


gallery = jobs.gallery

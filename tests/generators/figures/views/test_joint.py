"""The joint that is drawn for the axial forces."""

import pytest

from hcross_doc.generators.figures import draw
from hcross_doc.generators.figures.kit import pens
from hcross_doc.solver.record.figures import JointBody
from support.cases import solved
from support.drawn import arrowheads, faults


@pytest.mark.parametrize("name", ["sway-loaded-column", "frame-two-columns", "gable", "sway-inclined-legs"])
def test_the_drawn_joint_is_in_equilibrium(name):
    (body,) = solved(name).working.of_kind(JointBody)
    (drawing,) = draw(body)
    ways = [way for pen in (pens.ACTION, pens.LOAD) for _, way in arrowheads(drawing, pens.solid(pen))]
    assert len(ways) == len(body.forces) and faults(drawing) == []
    assert abs(sum(way * float(force.size) for way, force in zip(ways, body.forces, strict=True))) < 0.05

"""Read `alpha`, and the changes of temperature among the members' loads."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from ...model.heat import Heat
from ..text.tree import Node, is_blank
from ..values.measures import Datum, Measures
from ..values.quantities import EXPANSION, LENGTH, TEMPERATURE, Kind, Quantity
from ..values.units import Unit
from .rigidity import NEEDS_EI

_ZERO = Fraction(0)


class HeatReader:
    """Gathers the heat of each member. The whole problem must keep to one scale of temperature."""

    def __init__(self, alpha: Node | None, symbolic: bool, measures: Measures) -> None:
        self._measures, self._faults = measures, measures.faults
        self._heats: dict[str, Heat] = {}
        self._depths: dict[str, Fraction] = {}
        self._scale = ""  # "°C" or "°F", once a value has said which
        self.expansion = _ZERO
        self._lacks = {"EI": NEEDS_EI} if symbolic else {}  # what heat needs, with the remedy
        if alpha is None or is_blank(alpha):
            self._lacks["alpha"] = "Give the expansion for one degree at the top level, like 'alpha: 1.2e-5'."
        else:
            expansion = self._degrees(alpha, EXPANSION, "alpha")
            self.expansion = measures.require_positive(expansion, alpha, "alpha") or _ZERO

    def heat_of(self, member: str) -> Heat:
        return self._heats.get(member) or Heat()

    def add(self, member: str, fields: Mapping[str, Node], line: int | None, sound: bool) -> None:
        """Add one entry of a member's loads. If it is `sound`, a missing key is really missing."""
        heat = self.heat_of(member)
        if "temperature" in fields:
            warming = self._degrees(fields["temperature"], TEMPERATURE, f"the temperature of {member}")
            heat = replace(heat, warming=heat.warming + (warming or _ZERO))
        if "gradient" in fields:
            gradient = self._degrees(fields["gradient"], TEMPERATURE, f"the gradient on {member}")
            depth = self._depth(fields["depth"], member) if "depth" in fields else None
            if gradient and depth:
                heat = replace(heat, gradient=heat.gradient + gradient, depth=depth)
        if sound:
            self._require_pair(fields, member, line)
        self._heats[member] = heat
        if heat:
            for key, remedy in self._lacks.items():
                self._faults.add(
                    line, f"The change of temperature in {member} needs a value for {key}.", remedy
                )
            self._lacks = {}  # said once, and not for every member

    def _require_pair(self, fields: Mapping[str, Node], member: str, line: int | None) -> None:
        if "gradient" in fields and "depth" not in fields:
            remedy = "Add the distance between the two faces, like {gradient: 25, depth: 0.5}."
            self._faults.add(line, f"The gradient on {member} has no depth.", remedy)
        if "depth" in fields and "gradient" not in fields:
            remedy = "Remove 'depth', or write 'gradient' for a difference between the two faces."
            self._faults.add(line, f"A load on {member} has a depth but no gradient.", remedy)

    def _depth(self, node: Node, member: str) -> Fraction | None:
        depth = self._measures.positive(node, LENGTH, Datum(f"the depth of {member}", "h", member))
        if depth and self._depths.setdefault(member, depth) != depth:
            cause = f"The gradients on {member} have different depths."
            return self._faults.add(node.line, cause, "Give them the same depth, or split the member in two.")
        return depth

    def _degrees(self, node: Node, kind: Kind, what: str) -> Fraction | None:
        quantity = self._measures.quantity(node, what)
        if quantity is None:
            return None
        quantity = _as_temperature(quantity)
        value = self._measures.converted(quantity, kind, node, what)
        if value is None or quantity.unit is None:
            return value
        scale = next(name for name, _ in quantity.unit.powers if name in ("°C", "°F"))
        self._scale = self._scale or scale
        if scale != self._scale:
            cause = f"The problem mixes Celsius and Fahrenheit: {what} uses {scale}, after {self._scale}."
            remedy = "Give alpha and every temperature on one scale. A change of 9 °F is one of 5 °C."
            return self._faults.add(node.line, cause, remedy)
        return value


def _as_temperature(quantity: Quantity) -> Quantity:
    """Here K is a kelvin and not a kip, and a plain "deg" is not an angle."""
    match quantity.unit:
        case Unit(powers=(("kip", power),), bare_k=True):
            return replace(quantity, unit=Unit((("°C", power),)))
        case Unit(powers=(("°", _),)):
            return replace(quantity, unit=None)
    return quantity

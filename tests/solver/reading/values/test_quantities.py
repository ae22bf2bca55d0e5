import math
from fractions import Fraction as F

import pytest

from hcross_doc.solver.model.units import Units
from hcross_doc.solver.reading.values import quantities as q
from support.reading import faults_of

SI, US = Units(), Units("kip", "ft")


def each(table):
    return [(text, *key) for key, texts in table.items() for text in texts.split("|")]


def read(text, kind, units):
    return q.convert(q.parse_quantity(text), kind, units)


NUMBERS = {
    (
        F(200_000),
    ): "2e5|2E+05|2 e5|2x10**5|2*10⁵|2 × 10^5|2·10^(5)|2X10^{5}|200 000|200\u202f000|200_000|2,00,000",
    (F(10**6),): "10^6|10⁶|1,000,000|1.000.000|1,000,000.0|1.000.000,0|+1000000.|1 000 000,0",
    (F(3, 2),): "1.5|1,5|1,50|1.500|3/2|3 / 2|1 1/2|1½|1 ½|15e-1|0,15e1|3⁄2|01.5|4.5/3",
    (F(-9, 1000),): "-0.009|−0,009|– 0.009|-.009|-9×10⁻³|-9 x 10^−3",
    (F(10),): "010|１０",
    (F(-3, 2),): "-1 1/2|-1½",
    (F(201, 2),): "100 1/2|100 100/200",
}
WITH_UNITS = {
    (
        q.RIGIDITY,
        SI,
        F(1000),
    ): "1000 kNm2|1000kN-m²|1000 KN M^2|1e12 N.mm**2|1 × 10^12 N·mm²|1 MN*m2|1e12 Nmm2",
    (q.INTENSITY, SI, F(20)): "20 Kn/M|20 N/mm|20 kN m⁻¹|20 kNm-1|20 kN per metre|20 kN/m run|2000 daN/m",
    (q.MODULUS, SI, F(2 * 10**8)): "200 Gpa|2e5 MPA|2e5 mpa|200 kN/mm²|2e5 N / mm2|2e5 N/(mm^2)|2e5 N/mm/mm",
    (q.MOMENT, SI, F(5)): "5 kNm|5 kN m|5 kN-m|5 m.kN|5000 Nm|5 kN x m|5 kN×m",
    (q.FORCE, SI, F("9.80665")): "1 tonne|1 t|1 tf|1000 kgf|1000 kg",
    (q.FORCE, US, F(2)): "2 k|2 kips|2000 lbf|2000 lbs|2K",
    (q.INTENSITY, US, F(2)): "2 k/ft|2 klf|2000 plf|2000 lb/ft|2 kips/ft.|2 k/'",
    (q.MOMENT, US, F(2)): "2 kip-ft|2 ft-kips|24 k-in|2000 lbft|2000 lbf·ft|2 kft",
    (q.MODULUS, US, F(144)): "1 ksi|1000 psi|144 ksf|144000 psf",
    (
        q.LENGTH,
        US,
        F(25, 2),
    ): "12.5'|150\"|12'6\"|12’-6”|12′ 6″|12 ft 6 in|12' 6''|12'6|150 in.|3.81 m|12½ feet",
    (q.LENGTH, US, F(-13, 12)): "-1'1\"",
    (q.LENGTH, US, F(9, 8)): "1' 1 1/2\"|1'-1-1/2\"|1' 1½\"",
    (q.INERTIA, SI, F(4, 10**4)): "400e6 mm^4|400×10⁶ mm⁴|40000 cm4",
    (q.INERTIA, US, F(2)): "2 ft4|41472 in.^4",
    (q.ROTATION, SI, F(1, 500)): "0.002|0.002 rad|2 mrad|1/500",
}


@pytest.mark.parametrize(("text", "value"), each(NUMBERS))
def test_numbers_are_exact(text, value):
    assert q.parse_quantity(text) == q.Quantity(value)


@pytest.mark.parametrize(("text", "kind", "units", "value"), each(WITH_UNITS))
def test_units(text, kind, units, value):
    assert read(text, kind, units) == value


@pytest.mark.parametrize("text", ["0.5°", "0.5 deg", "½ Degrees", "0,5º"])
def test_degrees(text):
    assert read(text, q.ROTATION, SI) == pytest.approx(math.radians(0.5), rel=1e-15)


@pytest.mark.parametrize(("text", "name"), [("NMM2", "N·mm²"), ("kn/m^2", "kN/m²"), ("ft-k", "kip·ft")])
def test_units_are_tidied(text, name):
    assert q.parse_quantity(f"1 {text}").unit.name == name


@pytest.mark.parametrize(
    ("text", "value"),
    each({(F(3, 2),): "1.5|1.5I|1,5 I|3I/2|3/2 I|(3/2)I|1.5*EI|1.5 x i|1½ I₀", (F(1, 2),): "I/2"}),
)
def test_multiples_of_inertia(text, value):
    assert q.parse_inertia(text) == q.Quantity(value)


REFUSED = {
    ("could mean",): "1,500|29,000 kN|-12,345|1,500/2",
    ("not a number",): "abc|nan|inf|--5|2+3|2*3|5²|1 x 1012|2 x 10-3|1-1/2|4 5|1:30|0x10|50%|5₂|1/2/3|$w|٣",
    ("limit",): f"1e999999999|1e-99|10^99|{'1' * 41}|{'1' * 500}|1e30|1e-30",
    ("above the line",): "1/2 x 10^3",
    ("zero",): "1/0",
    ("proper fraction",): "1 3/2|1 1/0",
    ("points or commas",): "1.2.3|1,2,3",
    ("Did you mean 'kip'",): "5 kipp",
    ("not a unit",): "5 kN/|5 kN 3|5 kN^22",
    ("ton",): "5 tons",
    ("millinewton",): "5 mN",
    ("thousands",): "20k",
    ("a force is needed",): "5 m|5 kN/m|5 kN/kN|5 km",
    ("feet and inches",): "1'000|5' 13\"|5' 6 m",
}


@pytest.mark.parametrize(("text", "words"), each(REFUSED))
def test_refusals(text, words):
    (fault,) = faults_of(read, text, q.FORCE, SI)
    assert words in str(fault)
    assert fault.remedy

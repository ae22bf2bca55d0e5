# A continuous beam. Solve it with:  hcross-doc sheet THIS-FILE
title: Beam with an overhang
# question: Your own wording; without it the sheet words one for you.
units: {force: kN, length: m}       # or N, kip, lb, t and mm, cm, ft, in

# fixed, pin, roller, guided or {spring: 5000}. D has none, so CD overhangs.
supports: {A: fixed, B: roller, C: roller}

# Members run left to right. Distances are from a member's first joint.
members:
  AB:
    length: 5
    loads:
      - {point: 40, at: 3}
  BC:
    length: 6
    I: 2                            # twice the I of the others
    loads:
      - {udl: 20}                   # part of the span: {udl: 20, from: 1, to: 4}
      # - {varying: [0, 12]}        # a triangle or a trapezium
      # - {moment: 25, at: 2}       # a clockwise couple
  CD:
    length: 1.5
    loads:
      - {point: 10, at: 1.5}

# A support that moves needs the rigidity as well:
# EI: 20000 kN.m^2
# settlements: {B: {down: 10 mm}}

# options: {method: slope-deflection, decimals: 2}

# A continuous beam. Solve it with:  hcross-doc sheet THIS-FILE
title: Beam with an overhang
# question: Your own wording; without it the sheet words one for you.
units: {force: kN, length: m}       # or N, kip, lb, t and mm, cm, ft, in

# fixed, pin, roller, guided, slider or {type: roller, slope: 30 deg}.
# D has none, so CD overhangs.
supports: {A: fixed, B: roller, C: roller}

# Members run left to right. Distances are from a member's first joint.
members:
  AB:
    length: 5
    loads:
      - {point: 40, at: 3}          # at an angle: {point: 40, at: 3, direction: -60 deg}
  BC:
    length: 6
    I: 2                            # twice the I of the others
    loads:
      - {udl: 20}                   # part of the span: {udl: 20, from: 1, to: 4}
      # - {varying: [0, 12]}        # a triangle or a trapezium
      # - {moment: 25, at: 2}       # a clockwise couple
      # - {gradient: 25, depth: 0.5}  # the top is 25 degrees warmer; needs EI and alpha
  CD:
    length: 1.5
    loads:
      - {point: 10, at: 1.5}

# Heat, a settlement or a spring, such as {spring: 5000} or
# {type: pin, rotation_spring: 9000}, needs the rigidity as well:
# EI: 20000 kN.m^2
# alpha: 1.2e-5
# settlements: {B: {down: 10 mm}}

# options: {method: slope-deflection, decimals: 2}

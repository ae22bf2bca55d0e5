# A plane frame. Solve it with:  hcross-doc sheet THIS-FILE
title: Portal frame with sway
units: {force: kN, length: m}       # or N, kip, lb, t and mm, cm, ft, in

joints:                             # [x, y]: x to the right, y up
  A: [0, 0]
  B: [0, 4]
  C: [6, 4]
  D: [6, 0]

# fixed, pin, roller, side_roller, guided, slider or {type: roller, slope: 30 deg}.
# With EI, springs too: {spring: 5000}, {side_spring: 2500}, {type: pin, rotation_spring: 9000}
supports: {A: fixed, D: pin}

# Distances are from a member's first joint. A load on a column needs a direction.
members:
  AB:
    loads:
      - {point: 15, at: 2, direction: right}
  BC:
    I: 2                            # twice the I of the others
    loads:
      - {udl: 24}                   # snow on a rafter: {udl: 8, projected: true}
      # - {temperature: 35}         # it warms by 35 degrees; needs EI and alpha
  CD: {}

joint_loads:
  B: {right: 20}                    # or left, up, down, moment, or {force: 20, direction: -60 deg}

# EI: 60000 kN.m^2
# alpha: 1.2e-5
# hinges: [C]                       # a joint, or one member end such as CD
# options: {method: slope-deflection}

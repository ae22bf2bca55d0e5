# A plane frame. Solve it with:  hcross-doc sheet THIS-FILE
title: Portal frame with sway
units: {force: kN, length: m}       # or N, kip, lb, t and mm, cm, ft, in

joints:                             # [x, y]: x to the right, y up
  A: [0, 0]
  B: [0, 4]
  C: [6, 4]
  D: [6, 0]

# fixed, pin, roller, side_roller, guided or {spring: 5000}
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
  CD: {}

joint_loads:
  B: {right: 20}                    # or left, up, down, moment

# hinges: [C]                       # a joint, or one member end such as CD
# options: {method: slope-deflection}

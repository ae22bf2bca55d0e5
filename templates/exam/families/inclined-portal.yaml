# A portal whose left leg slopes at 4 in 3, so that its length is a round number.
vary:
  L: {from: 4, to: 8, step: 0.5}
  h: [4, 6]
  I2: [1, 1.5, 2]
  w: {from: 10, to: 30, step: 2}
  H: {from: 10, to: 60, step: 5}
  base: [fixed, pin]
problem:
  joints: {A: [0, 0], B: [3 * $h / 4, $h], C: [3 * $h / 4 + $L, $h], D: [3 * $h / 4 + $L, 0]}
  supports: {A: fixed, D: $base}
  members:
    AB: {}
    BC: {I: $I2, loads: [{udl: $w}]}
    CD: {}
  joint_loads: {B: {right: $H}}

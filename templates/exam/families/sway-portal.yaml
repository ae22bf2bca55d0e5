# A portal with legs h1 and h2 high, a uniform load on its beam and a side load at B.
vary:
  L: {from: 4, to: 8, step: 1}
  h1: {from: 3, to: 6, step: 1}
  h2: {from: 3, to: 6, step: 1}
  I2: [1, 1.5, 2]
  w: {from: 10, to: 30, step: 2}
  H: {from: 10, to: 60, step: 5}
  base: [fixed, pin]
require: [abs(h1 - h2) <= 2]
problem:
  joints: {A: [0, 0], B: [0, $h1], C: [$L, $h1], D: [$L, $h1 - $h2]}
  supports: {A: fixed, D: $base}
  members:
    AB: {}
    BC: {I: $I2, loads: [{udl: $w}]}
    CD: {}
  joint_loads: {B: {right: $H}}

# A beam of two spans on a column that is pushed sideways. The wall at A stops it swaying.
vary:
  L1: {from: 4, to: 8, step: 1}
  L2: {from: 3, to: 6, step: 1}
  h: {from: 3, to: 5, step: 1}
  I1: [1.5, 2, 3]
  w: {from: 12, to: 30, step: 2}
  P: {from: 20, to: 80, step: 5}
  a: {from: 1, to: 4, step: 0.5}
  H: {from: 20, to: 50, step: 5}
  base: [fixed, pin]
require: [L2 / 4 <= a <= 3 * L2 / 4, a != L2 / 2]
problem:
  joints: {A: [0, $h], B: [$L1, $h], C: [$L1 + $L2, $h], D: [$L1, 0]}
  supports: {A: fixed, C: roller, D: $base}
  members:
    AB: {I: $I1, loads: [{udl: $w}]}
    BC: {I: $I1, loads: [{point: $P, at: $a}]}
    BD: {loads: [{point: $H, at: $h / 2, direction: right}]}

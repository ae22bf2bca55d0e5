# Fixed at A, with a uniform load on one span and an off-centre point load on the other.
vary:
  L1: {from: 4, to: 8, step: 0.5}
  L2: {from: 4, to: 8, step: 1}
  I1: [1, 1.5, 2]
  I2: [1, 2]
  w: {from: 10, to: 30, step: 2}
  P: {from: 30, to: 100, step: 5}
  a: {from: 1, to: 6, step: 0.5}
  far_end: [fixed, roller]
require: [L2 / 4 <= a <= 3 * L2 / 4, a != L2 / 2, I1 == 1 or I2 == 1]
problem:
  supports: {A: fixed, B: roller, C: $far_end}
  members:
    AB: {length: $L1, I: $I1, loads: [{udl: $w}]}
    BC: {length: $L2, I: $I2, loads: [{point: $P, at: $a}]}

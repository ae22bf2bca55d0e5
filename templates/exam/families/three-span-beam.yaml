# Fixed at A and on a roller at D, with a stiffer middle span.
vary:
  L1: {from: 4, to: 7, step: 1}
  L2: {from: 5, to: 9, step: 1}
  L3: {from: 3, to: 6, step: 1}
  I2: [1, 1.5, 2]
  P1: {from: 40, to: 100, step: 5}
  a: {from: 1, to: 5, step: 0.5}
  w: {from: 10, to: 24, step: 2}
  P2: {from: 30, to: 80, step: 5}
  far_end: [roller]
require: [L1 / 4 <= a <= 3 * L1 / 4, a != L1 / 2]
problem:
  supports: {A: fixed, B: roller, C: roller, D: $far_end}
  members:
    AB: {length: $L1, loads: [{point: $P1, at: $a}]}
    BC: {length: $L2, I: $I2, loads: [{udl: $w}]}
    CD: {length: $L3, loads: [{point: $P2, at: $L3 / 2}]}

# Two spans whose middle support sinks by `sink` millimetres. EI is in kN·m².
vary:
  L1: {from: 4, to: 8, step: 1}
  L2: {from: 4, to: 7, step: 1}
  w: {from: 12, to: 30, step: 2}
  P: {from: 40, to: 100, step: 5}
  a: {from: 1, to: 5, step: 0.5}
  EI: {from: 8000, to: 20000, step: 2000}
  sink: [5, 6, 8, 10, 12, 15]
  far_end: [fixed, roller]
require: [L2 / 4 <= a <= 3 * L2 / 4, a != L2 / 2]
problem:
  EI: $EI
  supports: {A: fixed, B: roller, C: $far_end}
  settlements: {B: {down: $sink mm}}
  members:
    AB: {length: $L1, loads: [{udl: $w}]}
    BC: {length: $L2, loads: [{point: $P, at: $a}]}

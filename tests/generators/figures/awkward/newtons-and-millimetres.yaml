units: {force: N, length: mm}
joints: {A: [0, 0], B: [0, 3500], C: [4250, 3500], D: [4250, 0]}
supports: {A: fixed, D: fixed}
joint_loads: {B: {right: 125000}}
members:
  BA: {}
  CB: {I: 2, loads: [{udl: 32.5}, {point: 150000, at: 1250}]}
  DC: {loads: [{varying: [20, 0], direction: left}]}

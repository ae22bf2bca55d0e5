title: Two-storey frame
joints: {A: [0, 0], B: [0, 4], C: [0, 7], D: [6, 7], E: [6, 4], F: [6, 0]}
supports: {A: fixed, F: fixed}
members:
  AB: {}
  BC: {}
  CD: {I: 2, loads: [{udl: 12}]}
  BE: {I: 2, loads: [{udl: 20}]}
  DE: {}
  EF: {}
joint_loads: {B: {right: 20}, C: {right: 10}}

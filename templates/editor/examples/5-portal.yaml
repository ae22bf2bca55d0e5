title: Portal frame with sway
joints: {A: [0, 0], B: [0, 4], C: [6, 4], D: [6, 0]}
supports: {A: fixed, D: fixed}
members:
  AB: {}
  BC: {I: 2, loads: [{udl: 24}]}
  CD: {}
joint_loads: {B: {right: 30}}

title: Portal frame with sway
joints: {A: [0, 0], B: [0, 5], C: [6, 5], D: [6, 1]}
supports: {A: fixed, D: pin}
members:
  AB: {I: 2}
  BC: {I: 2, loads: [{udl: 24}]}
  CD: {}
joint_loads: {B: {right: 30}}

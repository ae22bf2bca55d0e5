joints: {A: [0, 0], B: [0, 5]}
supports: {A: fixed}
joint_loads: {B: {down: 40}}
members:
  AB: {}

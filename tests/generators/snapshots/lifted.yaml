supports: {A: pin, B: roller, D: fixed}
members:
  AB: {length: 5, loads: [{varying: [-6, 9]}]}
  BC: {length: 2, loads: [{point: 8, at: 1, direction: up}]}
  CD: {length: 3, loads: [{udl: 4}]}
hinges: [B, C]
joint_loads: {C: {up: 20}}

joints: {A: [0, 0], B: [0, 4], C: [4, 6], D: [8, 4], E: [8, 0]}
supports: {A: fixed, E: {type: roller, slope: -25 deg}}
members:
  AB: {loads: [{udl: 5, direction: -20 deg}]}
  BC: {loads: [{udl: 8, direction: -70 deg, projected: true}]}
  CD: {loads: [{point: 30, at: 2, direction: -105 deg}]}
  DE: {loads: [{point: 18, at: 2, direction: 215 deg}]}
joint_loads: {D: {force: 12, direction: 30 deg}}

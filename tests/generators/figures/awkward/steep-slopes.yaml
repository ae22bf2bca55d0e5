supports:
  A: {type: roller, slope: -35 deg}
  B: {type: roller, slope: 65 deg}
  C: {type: roller, slope: 5 deg}
  D: {type: roller, slope: -70 deg}
members:
  AB: {length: 5, loads: [{udl: 9, direction: -60 deg}]}
  BC: {length: 4, loads: [{point: 25, at: 2, direction: 45 deg}]}
  CD: {length: 4, loads: [{udl: 4, direction: -10 deg}]}

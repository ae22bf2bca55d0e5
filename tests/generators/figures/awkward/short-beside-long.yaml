supports: {A: pin, B: roller, C: roller, D: fixed}
members:
  AB: {length: 0.4, loads: [{point: 30, at: 0.1}]}
  BC: {length: 24, I: 3, loads: [{udl: 12}, {point: -80, at: 9}]}
  CD: {length: 0.6, I: 1/3, loads: [{udl: 5}]}

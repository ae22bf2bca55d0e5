title: Continuous beam with an overhang
supports: {A: fixed, B: roller, C: roller, D: roller}
members:
  AB: {length: 5, loads: [{point: 40, at: 3}]}
  BC: {length: 6, I: 2, loads: [{udl: 12}]}
  CD: {length: 4, loads: [{point: 30}]}
  DE: {length: 1.5, loads: [{point: 16, at: 1.5}]}

title: Beam with an overhang
supports: {A: pin, B: roller, C: roller}
members:
  AB: {length: 5, loads: [{point: 40, at: 3}]}
  BC: {length: 6, I: 2, loads: [{udl: 12}]}
  CD: {length: 2, loads: [{point: 16, at: 2}]}

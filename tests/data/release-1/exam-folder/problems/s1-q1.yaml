title: "A continuous beam"
supports: {A: fixed, B: roller, C: fixed}
members:
  AB: {length: 6, loads: [{udl: 12}]}
  BC: {length: 7, loads: [{point: 35, at: 4}]}

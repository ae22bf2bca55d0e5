title: "A continuous beam"
supports: {A: fixed, B: roller, C: fixed}
members:
  AB: {length: 8, loads: [{udl: 20}]}
  BC: {length: 7, loads: [{point: 35, at: 4}]}

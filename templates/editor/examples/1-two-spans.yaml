title: Two-span beam
supports: {A: fixed, B: roller, C: roller}
members:
  AB: {length: 6, loads: [{udl: 20}]}
  BC: {length: 4, loads: [{point: 50, at: 2}]}

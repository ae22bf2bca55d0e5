title: Two equal spans, in symbols
supports: {A: pin, B: roller, C: roller}
members:
  AB: {length: L, loads: [{udl: w}]}
  BC: {length: L, loads: [{udl: w}]}

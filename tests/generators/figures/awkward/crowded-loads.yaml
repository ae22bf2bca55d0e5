supports: {A: fixed, B: roller, C: roller}
joint_loads: {B: {down: 15, moment: 12}, D: {right: 10, up: 4}}
members:
  AB:
    length: 8
    loads:
      - {udl: 6}
      - {udl: 9, from: 4, to: 7}
      - {point: 10, at: 1}
      - {point: 12.5, at: 1.3}
      - {point: 14, at: 1.6}
      - {point: 16, at: 1.9}
      - {point: 20, at: 8}
  BC: {length: 6, loads: [{varying: [8, -5]}, {point: 7, at: 2, direction: left}]}
  CD: {length: 2, loads: [{udl: 3, direction: right}, {moment: -6, at: 1}]}

title: Benchmark exam
questions:
  - {marks: 10, family: three-span-beam}
  - {marks: 15, family: sway-portal}

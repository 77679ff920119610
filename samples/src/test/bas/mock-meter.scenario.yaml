program: mock-meter.bas
tags: ../../main/bas/mock-meter/var_lst.csv
steps:
  - set: {tag.Relay: 1}
  - wait: 4500ms
  - expect: {tag.Watts: 1800, tag.Energy: 2}

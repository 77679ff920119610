program: mock-meter.bas
steps:
  - set: {tag.Relay: 1}
  - wait: 4500ms
  - expect: {tag.Watts: 1800, tag.Energy: 2}

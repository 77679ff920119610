program: meter.bas
steps:
  - expect-sent: {mqtt: {topic: plant/meter/state, payload: online}}
    within: 1s

  # On the simulated network nothing is polled, so the scenario plays the meter.
  - set: {tag.Volts: 230.5, tag.Watts: 1800, tag.Energy: 12}
  - expect-sent: {mqtt: {topic: plant/meter/reading, payload: '{"volts":230.5,"watts":1800,"wh":12}'}}
    within: 5s

  - deliver-mqtt: {topic: plant/meter/relay, payload: "on"}
  - expect: {tag.Relay: 1}
    within: 1s

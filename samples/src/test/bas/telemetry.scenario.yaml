program: telemetry.bas
steps:
  - wait: 1s
  - set: {tag.Flow: 12.5}
  - deliver-mqtt: {topic: plant/0000-0000-24/valve, payload: "40"}
    within: 1s
  - expect-sent: {mqtt: {topic: /data, payload: '"Valve":40,"Flow":12.5'}}
    within: 61s

  # Nothing is lost while the WAN is down.
  - wan: down
  - set: {tag.Flow: 3}
  - expect-not-sent: mqtt
    for: 150s
  - wan: up
  - expect-sent: {mqtt: '{"time":1767225720,"Valve":40,"Flow":3'}
    within: 1s
  - expect-sent: {mqtt: '{"time":1767225780,'}
    within: 1s

  - expect-sent: {http: {method: GET, url: "https://prices.example.org/now"}}
    within: 1h
  - answer-http: {body: "0.25"}
  - expect: {tag.Price: 0.25}
    within: 1s
  - answer-http: {status: 503}
    within: 61m
  - expect-output: no price
    within: 1s

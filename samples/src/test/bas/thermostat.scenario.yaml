# A day in the life of the thermostat. 320 is 20 degrees.
program: thermostat.bas
setup: {w512: 320}
steps:
  - expect-output: no sensor
    within: 1s
  - set: {io.601: 280}
  - expect: {io.1: 1}
    within: 1s

  # Between the two thresholds nothing switches.
  - set: {io.601: 324}
  - expect: {io.1: 1}
    for: 8h
  - set: {io.601: 328}
  - expect: {io.1: 0}
    within: 1s
  - set: {io.601: 316}
  - expect: {io.1: 0}
    for: 8h

  # A new set point outlasts a power cut.
  - set: {io.201: 1}
  - expect-output: set point 20.5
    within: 1s
  - set: {io.201: 0}
  - power-cycle
  - wait: 8h
  - expect: {var.setPoint: 328, io.1: 1}

  # Five degrees below zero is cold, not hot.
  - set: {io.601: 65456}
  - wait: 1s
  - expect: {io.1: 1, var.temperature: {min: -81, max: -79}}

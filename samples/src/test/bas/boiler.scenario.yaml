program: boiler.bas
set: {adc.13: 400}
steps:
  - wait: 2s
  - expect: {var.SetPoint: 20, pin.5: 0, task.count: 3}

  - set: {adc.13: 380}
  - expect-output: burner on at 19.0
    within: 2s

  # It burns on through the set point.
  - set: {adc.13: 408}
  - expect: {pin.5: 1}
    for: 1m
  - set: {adc.13: 412}
  - expect: {pin.5: 0}
    within: 2s

  # Three presses of the upper button, each a write to the EEPROM.
  - pulse: {point: pin.6, level: 0, widths: [200ms, 300ms], repeat: 3}
  - expect-output: set point 21.5
    within: 2s
  - expect: {pin.5: 1, wear.SetPoint: 4}
    within: 2s

  - wait: 1s
  - power-cycle
  - wait: 2s
  - expect: {var.SetPoint: 21.5, pin.5: 1}

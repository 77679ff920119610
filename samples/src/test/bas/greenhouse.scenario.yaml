devices:
  climate: {program: climate.bxp}
  vent: {program: vent.bas}
steps:
  - expect-pulse: {point: vent.pin.29, widths: 1ms}
    within: 100ms

  - set: {climate.pin.5: 1}
  - expect-output: vent to 80 %
    device: climate
    within: 2s
  - expect-pulse: {point: vent.pin.29, widths: 1800us}
    within: 100ms

  - power-cycle:
    device: vent
  - expect: {vent.var.Percent: 0}
  - expect: {vent.var.Percent: 80}
    within: 2s

  - set: {vent.pin.6: 1}
  - expect-pulse: {point: vent.pin.29, widths: 1ms}
    within: 2s

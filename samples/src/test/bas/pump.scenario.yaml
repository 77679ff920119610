program: pump.bep
steps:
  # The tank is low, but the guard is open.
  - set: {io.Analogue1: 200}
  - wait: 1s
  - expect: {io.Output1: 0}

  - set: {io.Input1: 1, io.Input2: 1}
  - wait: 1ms
  - expect: {io.Output1: 1}

  # It pumps on between the two levels, and stops above the upper one.
  - set: {io.Analogue1: 600}
  - wait: 5m
  - expect: {io.Output1: 1}
  - set: {io.Analogue1: 850}
  - wait: 1ms
  - expect: {io.Output1: 0}

  # The motor cools before it starts again.
  - set: {io.Analogue1: 200}
  - wait: 9s
  - expect: {io.Output1: 0}
  - wait: 1s
  - expect: {io.Output1: 1, var.Starts: 2}

  # Running dry is a fault that stays until it is cleared.
  - set: {io.Input2: 0}
  - wait: 2999ms
  - expect: {io.Output1: 1, io.Output2: 0}
  - wait: 1ms
  - expect: {io.Output1: 0, io.Output2: 1}
  - set: {io.Input2: 1}
  - wait: 24h
  - expect: {io.Output1: 0, io.Output2: 1}
  - set: {io.Virtual1: 1}
  - wait: 1ms
  - expect: {io.Output1: 1, io.Output2: 0, io.Virtual1: 0}

  # Opening the guard stops it within one scan.
  - set: {io.Input1: 0}
  - wait: 1ms
  - expect: {io.Output1: 0}

program: door.bas
steps:
  # The button releases the lock for three seconds.
  - set: {io.201: 1}
  - expect: {io.1: 1, var.count: 1}
    within: 100ms
  - expect-output: door released
  - set: {io.201: 0, io.202: 1}
  - expect: {io.1: 1}
    for: 2900ms
  - expect: {io.1: 0}
    within: 200ms

  # Held open, the door sounds the alarm until it is shut.
  - expect: {io.2: 0}
    for: 16s
  - expect-output: door held open
    within: 2s
  - expect: {io.2: 1}
  - set: {io.202: 0}
  - expect: {io.2: 0}
    within: 100ms

  # Opened without the button, it does so at once.
  - set: {io.202: 1}
  - expect-output: door forced
    within: 100ms
  - expect: {io.2: 1, var.count: 1}

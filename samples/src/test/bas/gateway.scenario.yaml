program: gateway.bas
peers:
  meter:
    serial: 1
    replies:
      - when: "READ\r"
        send: "230.1 V\r\n"
  pc:
    tcp-client: 10001
steps:
  - wait: 1s
  - connect: pc
  - expect-output: client connected
    within: 1s

  - send: {pc: "READ\r"}
  - expect-data: {pc: "230.1 V\r\n"}
    within: 1s

  # Zero bytes and the high bit pass too.
  - send: {meter: {hex: 01 00 FF 00}}
  - expect-data: {pc: {hex: 01 00 FF 00}}
    within: 1s

  - disconnect: pc
  - expect-output: client left
    within: 1s

  # The next client gets nothing that was sent to nobody.
  - send: {meter: lost}
  - wait: 1s
  - connect: pc
  - expect-no-data: pc
    for: 5s

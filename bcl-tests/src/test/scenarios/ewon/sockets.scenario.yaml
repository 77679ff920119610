program: sockets.bas
peers:
  server: {tcp-server: "10.0.0.9:7"}
  meter: {udp: "10.0.0.8:5000", to: 6000}
steps:
  - expect-data: {server: hello, meter: ping}
    within: 1s
  - expect-output: "#CLOSED# 33"
  - expect-output: refused -1
    within: 3s
  - send: {server: one}
  - expect-output: info 1 [one] -1
    within: 1s
  - send: {meter: pong}
  - expect-output: udp po+ng
    within: 1s
  - expect-output: info -2 [] -1
    within: 6s
  - disconnect: server
  - expect-output: info 1 [] -1
    within: 1s
  - expect-output: info 1 [
    within: 1s

program: unhandled.bas
steps:
  - expect-error: error 32
    within: 11s
  - expect: {var.n%: 3}
    within: 30s

devices:
  gate: {program: mirror.bas, address: 192.168.0.10}
  lodge: {program: mirror.bas, address: 192.168.0.11}
steps:
  - web: {get: /, contains: The link is unset}
    device: lodge

  # Each is set up through the form on its page.
  - web: {post: /setup.cgi, form: "B500=192&B501=168&B502=0&B503=11&W504=4000&R="}
    device: gate
  - web: {post: /setup.cgi, form: "B500=192&B501=168&B502=0&B503=10&W504=4000&R="}
    device: lodge
  - wait: 2s

  - set: {gate.io.201: 1}
  - expect: {lodge.io.1: 1, gate.io.1: 0}
    within: 100ms
  - web: {get: /, contains: [The link is up, relay 1 is 1, value="4000"]}
    device: lodge

  # With its factory settings the gate falls silent, and the relay drops.
  - web: /setup.cgi?F&R
    device: gate
  - expect: {lodge.io.1: 0, lodge.var.link$: down}
    within: 5s

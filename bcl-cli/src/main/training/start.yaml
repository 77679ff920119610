# The launcher runs this once after a build, and archives the classes that it loads. Only the Barionet uses its network.
for: 500ms
devices:
  barionet: {program: barionet.bas, network: sim, set: {io.201: 1}, show: io.1}
  flexy: {program: flexy.bas, target: flexy}
  bx24: {program: bx24.bas}
  emacsys: {program: emacsys.bas}

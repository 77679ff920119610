# The target's own model moves the level, so the loop is closed.
# Outside Maven, give bcl test the option --extension samples/target/classes.
program: tank.bas
target: tank-rig
steps:
  - set: {tank.level: 0.1}
  - expect-output: filling
    within: 3s
  - expect-output: full
    within: 15m
  - expect: {var.volume: {min: 190, max: 1310}}
    for: 6h

program: pump-station.bas
steps:
  - wait: 1s
  - set: {tag.Level: 70}
  - expect: {tag.Pump: 1, tag.Starts: 1}
    within: 1s

  # The alarm waits for 30 seconds, so a wave raises none.
  - set: {tag.Level: 90}
  - expect-not-sent: sms
    for: 29s
  - expect-sent: {sms: {to: "+32400000001", text: Level at 90 %}}
    within: 2s

  # Only the operator can acknowledge it.
  - deliver-sms: {from: "+32499999999", text: OK}
  - expect: {alarm.Level: 2}
    for: 1s
  - deliver-sms: {from: "+32400000001", text: OK}
  - expect: {alarm.Level: 3}
    within: 1s
  - set: {tag.Level: 10}
  - expect: {tag.Pump: 0, alarm.Level: 0}
    within: 1s

  # The count and the history outlast a power cut.
  - power-cycle
  - expect-sent:
      mail: {to: works@example.org, body: "Pump starts so far: 1", attachments: '"Level";"ACK";"operator"'}
    within: 6h

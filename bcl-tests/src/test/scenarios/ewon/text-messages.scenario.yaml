program: text-messages.bas
steps:
  - expect-output: waiting
    within: 1s
  - deliver-sms: {from: "+41790000000", text: level}
  - expect-sent: {sms: {to: "+41790000000", text: got level}}
    within: 1s

program: requests.bas
steps:
  - expect-sent:
      http:
        method: POST
        url: http://example.org:8080/a?b=1
        user: me
        headers: "X-One: 1 Evil: 2\nX-Two: a=b\nContent-Type: application/x-www-form-urlencoded"
        body: k=v
    within: 1s
  - answer-http: {status: 404, headers: {Server: sim}, body: gone}
  - expect-output: "1 ended 0 404 Server: sim gone files -1-1-1 io #RUN"
    within: 1s
  - expect-sent: {http: "name=x\nage=3\ndata[]=two.txt\n2", io: {address: 21}}
  - answer-io: ok
  - answer-http: {body: it failed}
  - expect-output: 2 ended 1 200
    within: 1s
  - answer-http: {body: "12345"}
    within: 1s
  - answer-http: {status: 401}
    within: 1s
  - expect-output: 4 ended 2 401   files 5-1-1 io ok
    within: 1s
  - answer-ftp: {hex: 00 ff}
  - expect-output: 5 ended 0    files 5-12
    within: 1s

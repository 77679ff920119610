// run: --show var.seen% --show log.last --tags ../tags/parts/tags.csv
ONCHANGE "Count","seen% = seen% + 1"
FOR i% = 1 TO 200
  Count@ = i% // says: BASIC queue overflow
NEXT i%
// out: var.seen%=128
// out: log.last=BASIC queue overflow: more than 128 requests wait, so new ones are dropped

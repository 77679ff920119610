// run: --start 2026-03-02T00:00:30 --zone Europe/Brussels --for 28d --show var.a% --show var.b% --show var.c% --show var.d%
ONDATE 1,"*/15 6,18 * * sat-sun","a% = a% + 1" // out: var.a%=64
ONDATE 2,"0 12 3 * fri","b% = b% + 1" // out: var.b%=5
ONDATE 3,"30 2 * * 7","c% = c% + 1" // out: var.c%=3
ONDATE 4,"* * * * *","d% = d% + 1 : ONDATE 4" // out: var.d%=1

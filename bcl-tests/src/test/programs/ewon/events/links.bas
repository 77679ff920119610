// run: --set link.wan=down@5s --set link.vpn=1@6s --set link.ppp=1@7s
ONWAN "PRINT 'wan ';GETSYS PRG,'EVTINFO';' ';GETSYS PRG,'WANIP'='0.0.0.0'"
ONVPN "PRINT 'vpn ';GETSYS PRG,'EVTINFO'"
ONPPP "PRINT 'ppp ';GETSYS PRG,'EVTINFO' : SETSYS PRG,'PPPIP',0"
// out: wan 1 0
// out: wan 2 1
// out: vpn 1
// out: ppp 1
// out: ppp 2

// run: --set link.wan=0@5s --set link.wan=1@8s --show outbox.mqtt
MQTT "open","id","broker.example.org"
MQTT "setparam","port",1884
MQTT "subscribe","a/+/c",1
MQTT "connect"
PRINT MQTT "status" // out: 3
MQTT "publish","a/b/c","early",1,0
MQTT "publish","a/b","unheard",0,0
ONMQTT "IF MQTT 'read' THEN PRINT MQTT 'msgtopic';' ';MQTT('msgdata')"
ONMQTTSTATUS "GOTO changed"
SETSYS PRG,"RESUMENEXT",9
END
changed:
MQTT "publish","a/x/c",STR$ MQTT "status",0,0
PRINT MQTT "status";" ";GETSYS PRG,"LSTERR"
// out: 5 -1
// out: a/b/c early
// out: a/x/c 5
// out: 4 28
// out: 5 -1
// out: a/x/c 5
// out: outbox.mqtt=4

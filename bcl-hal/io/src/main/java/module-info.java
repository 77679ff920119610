/** The outside, for any device family. Internal. */
module bcl.hal.io {
    requires bcl.base;
    requires bcl.runtime;
    requires com.digitalpetri.modbus;
    requires com.fazecast.jSerialComm;
    requires java.logging;
    requires org.eclipse.paho.client.mqttv3;
    requires org.snakeyaml.engine;
    requires org.snmp4j;
    requires static org.jspecify;

    exports dev.bcl.hal.io.bindings;
    exports dev.bcl.hal.io.device;
    exports dev.bcl.hal.io.ftp;
    exports dev.bcl.hal.io.gpio;
    exports dev.bcl.hal.io.http;
    exports dev.bcl.hal.io.links;
    exports dev.bcl.hal.io.modbus;
    exports dev.bcl.hal.io.modbus.client;
    exports dev.bcl.hal.io.mqtt;
    exports dev.bcl.hal.io.network;
    exports dev.bcl.hal.io.network.blocking;
    exports dev.bcl.hal.io.network.host;
    exports dev.bcl.hal.io.network.sim;
    exports dev.bcl.hal.io.options;
    exports dev.bcl.hal.io.serial;
    exports dev.bcl.hal.io.services;
    exports dev.bcl.hal.io.snmp;
    exports dev.bcl.hal.io.state;
    exports dev.bcl.hal.io.steps;
    exports dev.bcl.hal.io.tls;
}

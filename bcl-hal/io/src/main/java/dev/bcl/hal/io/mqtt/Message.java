package dev.bcl.hal.io.mqtt;

/** An MQTT message. Its payload is not copied, so nobody may change it. */
@SuppressWarnings("ArrayRecordComponent")
public record Message(String topic, byte[] payload, int qos, boolean retained) {}

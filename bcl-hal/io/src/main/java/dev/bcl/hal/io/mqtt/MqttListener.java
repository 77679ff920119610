package dev.bcl.hal.io.mqtt;

/** Receives the events of a client, on the client's threads. It may call the client, and must not wait. */
public interface MqttListener {
    /** The broker has accepted the client, which has asked for its subscriptions again. */
    void connected();

    /** The connection is lost, or an attempt has failed. Another follows. */
    void disconnected(String reason);

    void received(Message message);

    /** The broker does not allow a subscription. */
    void refused(String filter);
}

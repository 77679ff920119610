package dev.bcl.hal.flexy.outside;

import java.util.Map;

/** Reaches MQTT brokers. */
public interface MqttService {
    /** A message, on its way to the broker or from it. */
    record Message(String topic, String payload, int qos, boolean retained) {}

    /** A client, with what {@code MQTT "setparam"} has set by names in lower case. */
    record Client(String id, String host, Map<String, String> parameters) {
        /** Without the password. */
        @Override
        public String toString() {
            return id + " at " + host;
        }
    }

    /** Receives the events of a session, on any thread. */
    interface Listener {
        void connected(boolean connected);

        void received(Message message);
    }

    /** A connection that is made again whenever it is lost, with its subscriptions, until it is closed. */
    interface Session {
        /** Queues a message, even while there is no connection. Returns false if too many wait. */
        boolean publish(Message message);

        void subscribe(String filter, int qos);

        void unsubscribe(String filter);

        void close();
    }

    /** Starts to connect. Raises an error for parameters that cannot work. */
    Session connect(Client client, Listener listener);
}

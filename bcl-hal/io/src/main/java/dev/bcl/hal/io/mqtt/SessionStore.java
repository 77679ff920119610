package dev.bcl.hal.io.mqtt;

import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.paho.client.mqttv3.MqttClientPersistence;
import org.eclipse.paho.client.mqttv3.MqttPersistable;
import org.jspecify.annotations.Nullable;

/** Paho's record of unfinished deliveries. Unlike Paho's own memory, it lasts from one connection to the next. */
final class SessionStore implements MqttClientPersistence {
    private static final String SENT = "s-";

    private final Map<String, MqttPersistable> entries = new ConcurrentHashMap<>();

    /** How many outgoing messages have no acknowledgement yet. */
    int unfinished() {
        return (int)
                entries.keySet().stream().filter(key -> key.startsWith(SENT)).count();
    }

    @Override
    public void open(String clientId, String server) {}

    @Override
    public void close() {}

    @Override
    public void put(String key, MqttPersistable entry) {
        entries.put(key, entry);
    }

    @Override
    public @Nullable MqttPersistable get(String key) {
        return entries.get(key);
    }

    @Override
    public void remove(String key) {
        entries.remove(key);
    }

    @Override
    public Enumeration<String> keys() {
        return Collections.enumeration(List.copyOf(entries.keySet()));
    }

    @Override
    public void clear() {
        entries.clear();
    }

    @Override
    public boolean containsKey(String key) {
        return entries.containsKey(key);
    }
}

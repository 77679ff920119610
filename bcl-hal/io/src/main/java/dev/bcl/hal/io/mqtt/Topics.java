package dev.bcl.hal.io.mqtt;

import java.nio.charset.StandardCharsets;

/** The rules for topics and filters. A broker hangs up on a client that breaks them. */
public final class Topics {
    private Topics() {}

    /** Throws an {@link IllegalArgumentException} with a message for the user unless one can publish to the topic. */
    public static void checkTopic(String topic) {
        checkFilter(topic);
        if (topic.contains("+") || topic.contains("#")) {
            throw new IllegalArgumentException("cannot publish to '" + topic + "': + and # are for subscriptions");
        }
    }

    /**
     * Throws an {@link IllegalArgumentException} with a message for the user unless one can subscribe to the filter.
     */
    public static void checkFilter(String filter) {
        if (filter.isEmpty() || filter.getBytes(StandardCharsets.UTF_8).length > 0xFFFF) {
            throw new IllegalArgumentException("a topic has 1 to 65535 bytes");
        }
        if (filter.chars().anyMatch(c -> Character.isISOControl(c) || Character.isSurrogate((char) c) || c >= 0xFDD0)) {
            throw new IllegalArgumentException("a topic cannot hold control characters or emoji");
        }
        String[] levels = filter.split("/", -1);
        for (int i = 0; i < levels.length; i++) {
            boolean wild = levels[i].contains("+") || levels[i].contains("#");
            if (wild && !levels[i].equals("+") && !(levels[i].equals("#") && i == levels.length - 1)) {
                throw new IllegalArgumentException(
                        "'" + filter + "' is no topic: + stands for a whole level, and # for the last ones");
            }
        }
    }

    static void checkQos(int qos) {
        if (qos < 0 || qos > 2) {
            throw new IllegalArgumentException("the quality of service is 0, 1 or 2, not " + qos);
        }
    }

    /** A wildcard at the start does not match a topic that starts with a dollar sign. */
    public static boolean matches(String filter, String topic) {
        String[] wanted = filter.split("/", -1);
        String[] levels = topic.split("/", -1);
        if (topic.startsWith("$") && !filter.startsWith("$")) {
            return false;
        }
        for (int i = 0; i < wanted.length; i++) {
            if (wanted[i].equals("#")) {
                return true;
            }
            if (i == levels.length || !(wanted[i].equals("+") || wanted[i].equals(levels[i]))) {
                return false;
            }
        }
        return wanted.length == levels.length;
    }
}

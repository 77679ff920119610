package dev.bcl.hal.flexy.files;

import dev.bcl.runtime.ewon.values.Errors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/**
 * A path as the device resolves it.
 *
 * @param partition {@code usr} or {@code sys}
 * @param inside the path within that, without dots; empty for its root
 */
public record DevicePath(String partition, String inside) {
    static final String USER = "usr";
    static final String SYSTEM = "sys";

    /**
     * Parses a path. One that starts with neither {@code /usr} nor {@code /sys} is under {@code /usr}. Empty if {@code
     * ..} leads out of the partition.
     */
    public static Optional<DevicePath> parse(String text) {
        Deque<String> names = new ArrayDeque<>();
        String partition = null;
        for (String name : text.trim().split("/", 0)) {
            if (name.isEmpty() || name.equals(".")) {
                continue;
            }
            if (partition == null && text.trim().startsWith("/") && (name.equals(USER) || name.equals(SYSTEM))) {
                partition = name;
                continue;
            }
            partition = partition == null ? USER : partition;
            if (!name.equals("..")) {
                names.add(name);
            } else if (names.pollLast() == null) {
                return Optional.empty();
            }
        }
        return Optional.of(new DevicePath(partition == null ? USER : partition, String.join("/", names)));
    }

    /** Parses a path, and raises an IO error if it leads out of its partition. */
    public static DevicePath of(String text) {
        return parse(text).orElseThrow(() -> Errors.io(Errors.quote(text) + " leads out of the device's folders"));
    }

    public String name() {
        return inside.substring(inside.lastIndexOf('/') + 1);
    }

    boolean isRoot() {
        return inside.isEmpty();
    }

    DevicePath parent() {
        return new DevicePath(partition, inside.substring(0, Math.max(0, inside.lastIndexOf('/'))));
    }

    public DevicePath child(String name) {
        return new DevicePath(partition, isRoot() ? name : inside + "/" + name);
    }

    boolean contains(DevicePath other) {
        return (other + "/").startsWith(this + "/");
    }

    @Override
    public String toString() {
        return "/" + partition + (isRoot() ? "" : "/" + inside);
    }
}

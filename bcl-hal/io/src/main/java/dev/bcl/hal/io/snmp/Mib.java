package dev.bcl.hal.io.snmp;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.snmp4j.smi.OID;

/** The objects that an agent publishes. */
public final class Mib {
    /**
     * One object.
     *
     * @param reader gives a value of one of the types that {@link Binding} lists
     * @param accepts tests whether a value of that type can be set
     * @param writer null if it is read-only
     */
    record Item(
            Supplier<Object> reader,
            Predicate<Object> accepts,
            @Nullable Consumer<Object> writer) {}

    final NavigableMap<OID, Item> items = new TreeMap<>();
    final BooleanSupplier readable;
    final BooleanSupplier writable;

    /** An empty MIB. The suppliers tell whether reading and writing are currently allowed. */
    public Mib(BooleanSupplier readable, BooleanSupplier writable) {
        this.readable = readable;
        this.writable = writable;
    }

    /** Adds an object that can only be read. */
    public void add(String oid, Supplier<Object> reader) {
        items.put(new OID(oid), new Item(reader, value -> false, null));
    }

    /** Adds an integer or string that can be set too. */
    public void add(String oid, Supplier<Object> reader, Predicate<Object> accepts, Consumer<Object> writer) {
        items.put(new OID(oid), new Item(reader, accepts, writer));
    }

    /** The value of an object, if there is one. */
    public Optional<Object> value(String oid) {
        return Optional.ofNullable(items.get(new OID(oid))).map(item -> item.reader.get());
    }
}

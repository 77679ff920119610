package dev.bcl.hal.io.modbus.client;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** Neighbouring bits or registers of one unit. */
public record Span(int unit, Table table, int address, int count) {
    /** Throws an {@link IllegalArgumentException} with a message for the user if no request could name it. */
    public Span {
        if (unit < 0 || unit > 0xFF) {
            throw new IllegalArgumentException("a Modbus unit is from 0 to 255, not " + unit);
        }
        if (count < 1 || count > table.maxReadCount()) {
            throw new IllegalArgumentException(
                    "a request takes 1 to " + table.maxReadCount() + " values, not " + count);
        }
        if (address < 0 || address > 0x10000 - count) {
            throw new IllegalArgumentException("Modbus addresses are from 0 to 65535");
        }
    }

    /**
     * The fewest requests that read all the spans. Gaps between spans are not read, since a server may refuse those
     * addresses.
     */
    public static List<Span> merge(Collection<Span> spans) {
        List<Span> sorted = new ArrayList<>(spans);
        sorted.sort(
                Comparator.comparingInt(Span::unit).thenComparing(Span::table).thenComparingInt(Span::address));
        List<Span> merged = new ArrayList<>();
        for (Span span : sorted) {
            Span last = merged.isEmpty() ? null : merged.get(merged.size() - 1);
            if (last != null
                    && last.isBeside(span)
                    && span.address <= last.end()
                    && span.end() - last.address <= span.table.maxReadCount()) {
                int count = Math.max(last.end(), span.end()) - last.address;
                merged.set(merged.size() - 1, new Span(last.unit, last.table, last.address, count));
            } else {
                merged.add(span);
            }
        }
        return merged;
    }

    public boolean contains(Span other) {
        return isBeside(other) && other.address >= address && other.end() <= end();
    }

    private boolean isBeside(Span other) {
        return unit == other.unit && table == other.table;
    }

    private int end() {
        return address + count;
    }

    @Override
    public String toString() {
        return table + (count == 1 ? " " + address : "s " + address + " to " + (end() - 1)) + " of unit " + unit;
    }
}

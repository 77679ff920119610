package dev.bcl.hal.basicx.pins;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Maps the pins of a chip to its port bits.
 *
 * @param bits by pin number: 8 * port + bit, where port A is 0
 * @param interrupt the pin that WaitForInterrupt watches
 */
public record Pinout(Map<Integer, Integer> bits, boolean hasAdc, int interrupt, int captureIn, int captureOut) {
    /** Ports A to D, and one for the pins that belong to none. */
    static final int PORTS = 5;

    /**
     * Reads a list such as {@code 5:C7-0 25:D7}: pin 5 is bit 7 of port C and the next pins count down to bit 0.
     */
    public static Map<Integer, Integer> parse(String list) {
        Map<Integer, Integer> bits = new TreeMap<>();
        for (String run : list.split(" ", 0)) {
            int colon = run.indexOf(':');
            int pin = Integer.parseInt(run.substring(0, colon));
            int first = run.charAt(colon + 2) - '0';
            int last = run.charAt(run.length() - 1) - '0';
            for (int i = 0; i <= Math.abs(last - first); i++) {
                bits.put(pin + i, (run.charAt(colon + 1) - 'A') * Byte.SIZE + first + i * Integer.signum(last - first));
            }
        }
        return bits;
    }

    /** The pins that the ADC can read, which are those of port A. */
    public List<Integer> analogPins() {
        List<Integer> pins = new ArrayList<>();
        for (Map.Entry<Integer, Integer> pin : bits.entrySet()) {
            if (hasAdc && pin.getValue() < Byte.SIZE) {
                pins.add(pin.getKey());
            }
        }
        return pins;
    }

    /** Pin numbers as a message lists them: {@code 5-20, 25-27}. */
    public static String ranges(Collection<Integer> pins) {
        StringJoiner text = new StringJoiner(", ");
        for (int pin : pins) {
            if (!pins.contains(pin - 1)) {
                int last = pin;
                while (pins.contains(last + 1)) {
                    last++;
                }
                text.add(last == pin ? Integer.toString(pin) : pin + "-" + last);
            }
        }
        return text.toString();
    }
}

package dev.bcl.runtime.basicx.memory;

import static dev.bcl.base.program.ScalarType.BOOLEAN;
import static dev.bcl.base.program.ScalarType.BYTE;
import static dev.bcl.base.program.ScalarType.INTEGER;
import static dev.bcl.base.program.ScalarType.LONG;
import static dev.bcl.base.program.ScalarType.SINGLE;
import static dev.bcl.base.program.ScalarType.STRING;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Maths;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ArrayOf;
import dev.bcl.runtime.signatures.ByRef;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Returns;
import dev.bcl.runtime.signatures.Sub;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * The calls that reach variables by their addresses. They may touch any variable, so compiled code keeps no global in a
 * JVM local across them.
 */
@Library("basicx")
public final class MemoryCalls {
    public static final int LAST_ADDRESS = 0xFFFF;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private MemoryCalls() {}

    /** Checks a byte count that a program has passed. */
    public static int count(int count) {
        return Ranges.check("the byte count", count, 0, LAST_ADDRESS);
    }

    @Builtin(name = ".SHORT_ADDRESS", effect = Effect.PURE)
    public static int shortAddress(int address) {
        return Ranges.check("the address", address, 0, LAST_ADDRESS);
    }

    @Builtin(name = "RAMpeek", effect = Effect.BLOCKS, summary = "The byte at an address in RAM.")
    @Returns(BYTE)
    public static int peek(Ram ram, @ByVal(LONG) int address) {
        return ram.peek(address & LAST_ADDRESS);
    }

    @Builtin(name = "RAMpoke", effect = Effect.BLOCKS, summary = "Writes a byte to RAM.")
    @Sub
    public static void poke(Ram ram, @ByVal(BYTE) int value, @ByVal(LONG) int address) {
        ram.poke(address & LAST_ADDRESS, value);
    }

    @Builtin(name = "BlockMove", effect = Effect.BLOCKS, summary = "Copies bytes in RAM. The two places may overlap.")
    @Sub
    public static void move(Ram ram, @ByVal(LONG) int count, @ByVal(LONG) int source, @ByVal(LONG) int destination) {
        ram.write(destination & LAST_ADDRESS, ram.read(source & LAST_ADDRESS, count(count)));
    }

    @Builtin(
            name = "GetBit",
            effect = Effect.BLOCKS,
            summary = "A bit of a variable or array, counted from its lowest.")
    @Returns(BYTE)
    public static int getBit(Ram ram, @AnyType int value, @ByVal(INTEGER) int bit) {
        return ram.peek(byteOf(ram, value, bit)) >> bit % Byte.SIZE & 1;
    }

    @Builtin(name = "PutBit", effect = Effect.BLOCKS, summary = "Sets or clears such a bit.")
    @Sub
    public static void putBit(
            Ram ram, @AnyType(byRef = true) int variable, @ByVal(INTEGER) int bit, @ByVal(BYTE) int value) {
        int at = byteOf(ram, variable, bit);
        ram.poke(at, Maths.withBit(ram.peek(at), bit % Byte.SIZE, Byte.SIZE, value));
    }

    private static int byteOf(Ram ram, int address, int bit) {
        return address + Ranges.check("the bit number", bit, 0, ram.extent(address) * Byte.SIZE - 1) / Byte.SIZE;
    }

    @Builtin(
            name = "SerialNumber",
            effect = Effect.BLOCKS,
            summary = "Fills up to six bytes: the version, 2 and 1, and the serial number 1.")
    @Sub
    public static void serialNumber(Ram ram, @ArrayOf(BYTE) int bytes) {
        ram.write(bytes, Arrays.copyOf(new byte[] {2, 1, 0, 0, 0, 1}, Math.min(6, ram.extent(bytes))));
    }

    @Builtin(name = "ValueS", effect = Effect.BLOCKS, summary = "Reads a number from a string; 0 if it is none.")
    @Sub
    public static void valueS(
            Ram ram, @ByVal(STRING) String text, @ByRef(SINGLE) int value, @ByRef(BOOLEAN) int success) {
        float number = NUMBER.matcher(text.trim()).matches() ? Float.parseFloat(text) : Float.NaN;
        ram.putReal(value, Float.isFinite(number) ? number : 0);
        ram.putTruth(success, Float.isFinite(number));
    }
}

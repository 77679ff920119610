package dev.bcl.runtime.basicx.memory;

import dev.bcl.runtime.basicx.library.Maths;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Library;
import java.util.Arrays;
import java.util.regex.Pattern;

/** The calls that reach variables by their addresses. They may touch any variable, so none stays in a register. */
@Library("basicx")
public final class MemoryCalls {
    public static final int LAST_ADDRESS = 0xFFFF;

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");

    private MemoryCalls() {}

    /** A number of bytes that a program gives. */
    public static int count(int count) {
        return Ranges.check("the byte count", count, 0, LAST_ADDRESS);
    }

    @Builtin(name = ".SHORT_ADDRESS", effect = Effect.PURE)
    public static int shortAddress(int address) {
        return Ranges.check("the address", address, 0, LAST_ADDRESS);
    }

    @Builtin(
            name = "RAMPEEK",
            effect = Effect.BLOCKS,
            usage = "Function RAMpeek(address As Long) As Byte",
            summary = "The byte at an address in RAM.")
    public static int peek(Ram ram, int address) {
        return ram.peek(address & LAST_ADDRESS);
    }

    @Builtin(
            name = "RAMPOKE",
            effect = Effect.BLOCKS,
            usage = "Sub RAMpoke(value As Byte, address As Long)",
            summary = "Writes a byte to RAM.")
    public static void poke(Ram ram, int value, int address) {
        ram.poke(address & LAST_ADDRESS, value);
    }

    @Builtin(
            name = "BLOCKMOVE",
            effect = Effect.BLOCKS,
            usage = "Sub BlockMove(count As Long, source As Long, destination As Long)",
            summary = "Copies bytes in RAM. The two places may overlap.")
    public static void move(Ram ram, int count, int source, int destination) {
        ram.write(destination & LAST_ADDRESS, ram.read(source & LAST_ADDRESS, count(count)));
    }

    @Builtin(
            name = "GETBIT",
            effect = Effect.BLOCKS,
            usage = "Function GetBit(value As Any, bit As Integer) As Byte",
            summary = "A bit of a variable or array, counted from its lowest.")
    public static int getBit(Ram ram, int address, int bit) {
        return ram.peek(byteOf(ram, address, bit)) >> bit % Byte.SIZE & 1;
    }

    @Builtin(
            name = "PUTBIT",
            effect = Effect.BLOCKS,
            usage = "Sub PutBit(ByRef variable As Any, bit As Integer, value As Byte)",
            summary = "Sets or clears such a bit.")
    public static void putBit(Ram ram, int address, int bit, int value) {
        int at = byteOf(ram, address, bit);
        ram.poke(at, Maths.withBit(ram.peek(at), bit % Byte.SIZE, Byte.SIZE, value));
    }

    private static int byteOf(Ram ram, int address, int bit) {
        return address + Ranges.check("the bit number", bit, 0, ram.extent(address) * Byte.SIZE - 1) / Byte.SIZE;
    }

    @Builtin(
            name = "SERIALNUMBER",
            effect = Effect.BLOCKS,
            usage = "Sub SerialNumber(bytes() As Byte)",
            summary = "Fills up to six bytes: the version, 2 and 1, and the serial number 1.")
    public static void serialNumber(Ram ram, int bytes) {
        ram.write(bytes, Arrays.copyOf(new byte[] {2, 1, 0, 0, 0, 1}, Math.min(6, ram.extent(bytes))));
    }

    @Builtin(
            name = "VALUES",
            effect = Effect.BLOCKS,
            usage = "Sub ValueS(text As String, ByRef value As Single, ByRef success As Boolean)",
            summary = "Reads a number from a string; 0 if it is none.")
    public static void valueS(Ram ram, String text, int value, int success) {
        float number = NUMBER.matcher(text.trim()).matches() ? Float.parseFloat(text) : Float.NaN;
        ram.putReal(value, Float.isFinite(number) ? number : 0);
        ram.putTruth(success, Float.isFinite(number));
    }
}

package dev.bcl.hal.basicx.pins;

import static dev.bcl.base.program.ScalarType.BYTE;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.basicx.library.Ranges;
import dev.bcl.runtime.basicx.memory.MemoryCalls;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.signatures.AnyType;
import dev.bcl.runtime.signatures.ByVal;
import dev.bcl.runtime.signatures.Sub;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * The SPI bus. No slave device is modelled: each channel records what it was last sent, and answers with preset bytes.
 */
@Library("basicx")
public final class Spi {
    public static final int CHANNELS = 4;

    private static final long BYTE_TIME = 10_000;

    private final Pins pins;
    private final Timeline timeline;
    private final Ram ram;
    private final Changes changes;
    private final int[] selects = new int[CHANNELS + 1];
    private final byte[][] sent = new byte[CHANNELS + 1][0];
    private final byte[][] replies = new byte[CHANNELS + 1][0];

    public Spi(Pins pins, Timeline timeline, Ram ram, Changes changes) {
        this.pins = pins;
        this.timeline = timeline;
        this.ram = ram;
        this.changes = changes;
    }

    public void reset() {
        Arrays.fill(selects, 0);
    }

    /** The bytes that were last sent on a channel, in hexadecimal. */
    public String sent(int channel) {
        return HexFormat.ofDelimiter(" ").formatHex(sent[channel]);
    }

    public String reply(int channel) {
        return HexFormat.ofDelimiter(" ").formatHex(replies[channel]);
    }

    public void setReply(int channel, byte[] reply) {
        replies[channel] = reply.clone();
    }

    @Builtin(
            name = "OpenSPI",
            effect = Effect.TIMED,
            summary = "Gives a channel from 1 to 4 its chip select pin, which goes high.")
    @Sub
    public void open(@ByVal(BYTE) int channel, @ByVal(BYTE) int flags, @ByVal(BYTE) int selectPin) {
        pins.put(selectPin, Pins.HIGH);
        selects[Ranges.check("the SPI channel", channel, 1, CHANNELS)] = selectPin;
    }

    @Builtin(
            name = "SPICmd",
            effect = Effect.BLOCKS,
            summary = "With chip select low, sends some bytes and then reads some.")
    @Sub
    public void command(
            @ByVal(BYTE) int channel,
            @ByVal(BYTE) int putCount,
            @AnyType int putData,
            @ByVal(BYTE) int getCount,
            @AnyType(byRef = true) int getData) {
        int select = selects[Ranges.check("the SPI channel", channel, 1, CHANNELS)];
        if (select == 0) {
            throw new Fault(-1, "the SPI channel " + channel + " is not open; call OpenSPI first");
        }
        long start = timeline.now();
        timeline.put(start, select, Pins.LOW);
        sent[channel] = ram.read(putData, MemoryCalls.count(putCount));
        changes.announce("spi." + channel + ".out", sent(channel));
        timeline.put(start + (putCount + MemoryCalls.count(getCount)) * BYTE_TIME, select, Pins.HIGH);
        ram.write(getData, Arrays.copyOf(replies[channel], getCount));
    }
}

package dev.bcl.gpio;

import com.diozero.api.GpioEventTrigger;
import com.diozero.api.GpioPullUpDown;
import com.diozero.api.RuntimeIOException;
import com.diozero.internal.provider.builtin.gpio.GpioChip;
import com.diozero.internal.provider.builtin.gpio.GpioLine;
import dev.bcl.hal.io.gpio.GpioDriver;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;

/** An open GPIO chip, and the lines that have been claimed on it. */
final class DiozeroChip implements GpioDriver.Chip {
    private final GpioChip chip;
    private final Set<Integer> claimed = new HashSet<>();

    DiozeroChip(GpioChip chip) {
        this.chip = chip;
    }

    @Override
    public GpioDriver.Line input(String line, GpioDriver.Pull pull) throws IOException {
        GpioPullUpDown bias = switch (pull) {
            case NONE -> GpioPullUpDown.NONE;
            case UP -> GpioPullUpDown.PULL_UP;
            case DOWN -> GpioPullUpDown.PULL_DOWN;
        };
        // diozero always requests an interrupt. With no edges named, the chip would keep whatever trigger it had
        // before.
        return claim(line, offset -> chip.provisionGpioInputDevice(offset, bias, GpioEventTrigger.BOTH));
    }

    @Override
    public GpioDriver.Line output(String line, boolean high) throws IOException {
        return claim(line, offset -> chip.provisionGpioOutputDevice(offset, high ? 1 : 0));
    }

    private GpioDriver.Line claim(String name, IntFunction<GpioLine> request) throws IOException {
        GpioLine line =
                name.matches("\\d{1,5}") ? chip.getLineByOffset(Integer.parseInt(name)) : chip.getLineByName(name);
        if (line == null) {
            throw new IOException("there is no line " + name + ": the chip has 0 to " + (chip.getNumLines() - 1)
                    + ", and 'gpioinfo' lists their names");
        }
        try {
            Claimed taken = new Claimed(request.apply(line.getOffset()));
            claimed.add(line.getOffset());
            return taken;
        } catch (RuntimeIOException e) {
            throw new IOException(
                    "line " + name + (line.isReserved() ? " is in use by " + line.getConsumer() : " is refused"), e);
        }
    }

    /**
     * diozero closes the file descriptor of every line, and a line that was never claimed has 0, the standard input. So
     * those lines are first replaced with ones that close nothing.
     */
    @Override
    public void close() {
        GpioLine[] lines = chip.getLines();
        for (int offset = 0; offset < lines.length; offset++) {
            if (!claimed.contains(offset)) {
                lines[offset] = new GpioLine(offset, 0, "", "") {
                    @Override
                    public void close() {}
                };
            }
        }
        chip.close();
    }

    private record Claimed(GpioLine line) implements GpioDriver.Line {
        @Override
        public boolean isHigh() throws IOException {
            try {
                return line.getValue() != 0;
            } catch (RuntimeIOException e) {
                throw new IOException("line " + line.getOffset() + " cannot be read", e);
            }
        }

        @Override
        public void set(boolean high) throws IOException {
            try {
                line.setValue(high ? 1 : 0);
            } catch (RuntimeIOException e) {
                throw new IOException("line " + line.getOffset() + " cannot be set", e);
            }
        }
    }
}

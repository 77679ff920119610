package dev.bcl.hal.io.links;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.hal.io.gpio.GpioDriver;
import dev.bcl.hal.io.network.blocking.BlockingStream;
import dev.bcl.hal.io.options.Fields;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A GPIO chip of the host. Its inputs are polled. */
final class GpioLink extends Link {
    private record Input(String line, GpioDriver.Pull pull, Inlet inlet) {}

    private final Fields fields;
    private final Path device;
    private final Duration period;
    private final PeerHealth health;
    private final List<Input> inputs = new ArrayList<>();
    private final Map<Outlet, String> outputs = new HashMap<>();
    private final Map<String, GpioDriver.Line> lines = new HashMap<>();
    private @Nullable GpioDriver driver;
    private GpioDriver.@Nullable Chip chip;
    private long retryAt = System.nanoTime();

    GpioLink(Fields fields) {
        super(fields.name());
        fields.allow(List.of("gpio", "poll"));
        this.fields = fields;
        device = fields.text("gpio").matches("gpiochip\\d+")
                ? Path.of("/dev", fields.text("gpio"))
                : fields.path("gpio");
        period = fields.duration("poll", Duration.ofMillis(10));
        health = health(device.toString());
    }

    @Override
    public void input(Fields binding, Inlet inlet) {
        allow(binding, List.of("line", "pull"));
        if (outputs.containsValue(binding.text("line"))) {
            throw bothWays(binding);
        }
        inputs.add(new Input(binding.text("line"), binding.choice("pull", GpioDriver.Pull.NONE), inlet));
    }

    @Override
    public void output(Fields binding, Outlet outlet) {
        allow(binding, List.of("line"));
        String line = binding.text("line");
        if (inputs.stream().anyMatch(input -> input.line.equals(line))) {
            throw bothWays(binding);
        }
        claim("line " + line, binding, outlet);
        outputs.put(outlet, line);
    }

    private static UsageException bothWays(Fields binding) {
        return binding.wrong("line " + binding.text("line") + " cannot be both an input and an output");
    }

    @Override
    public void prepare(ClassLoader extensions) {
        if (driver == null) {
            driver = GpioDriver.in(extensions)
                    .orElseThrow(() -> fields.wrong("GPIO needs its extension; give 'bcl run' or 'bcl compile'"
                            + " --extension with the path of bcl-gpio.jar"));
        }
    }

    @Override
    Duration work() {
        if (chip == null && retryAt - System.nanoTime() > 0) {
            return Duration.ofNanos(retryAt - System.nanoTime());
        }
        try {
            write();
            for (Input input : inputs) {
                input.inlet.deliver(requireNonNull(lines.get(input.line)).isHigh() ? 1.0 : 0.0, true);
            }
            health.up();
            return queue().size() > 0 ? Duration.ZERO : inputs.isEmpty() ? NOTHING_DUE : period;
        } catch (IOException e) {
            release();
            Duration pause = health.down(e.getMessage());
            inputs.forEach(input -> input.inlet.lost());
            retryAt = BlockingStream.deadline(pause);
            return pause;
        }
    }

    private void write() throws IOException {
        if (chip == null) {
            open();
        }
        for (int count = queue().size(); count > 0; count--) {
            OutputQueue.Change change = queue().next();
            if (change != null) {
                drive(change);
            }
        }
    }

    private void open() throws IOException {
        outputs.keySet().forEach(outlet -> settled(outlet, false));
        GpioDriver.Chip opened = requireNonNull(driver).open(device);
        chip = opened;
        for (Input input : inputs) {
            if (!lines.containsKey(input.line)) {
                lines.put(input.line, opened.input(input.line, input.pull));
            }
        }
        for (OutputQueue.Change change : queue().present(outputs.keySet())) {
            drive(change);
        }
    }

    private void drive(OutputQueue.Change change) throws IOException {
        Outlet outlet = change.outlet();
        String name = requireNonNull(outputs.get(outlet));
        OptionalDouble level = outlet.number(change.value());
        settled(outlet, false);
        if (level.isEmpty()) {
            return;
        }
        GpioDriver.Line line = lines.get(name);
        if (line == null) {
            lines.put(name, requireNonNull(chip).output(name, level.getAsDouble() != 0));
        } else {
            line.set(level.getAsDouble() != 0);
        }
        outlet.logOnce().settle();
        settled(outlet, true);
    }

    private void release() {
        if (chip != null) {
            chip.close();
        }
        chip = null;
        lines.clear();
    }

    @Override
    void finish() {
        try {
            write();
        } catch (IOException e) {
            outputs.keySet().forEach(outlet -> settled(outlet, false));
        } finally {
            release();
        }
    }
}

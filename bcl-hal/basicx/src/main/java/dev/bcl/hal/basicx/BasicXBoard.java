package dev.bcl.hal.basicx;

import dev.bcl.hal.basicx.clock.RealTimeClock;
import dev.bcl.hal.basicx.network.NetworkBus;
import dev.bcl.hal.basicx.network.NetworkNode;
import dev.bcl.hal.basicx.pins.Analog;
import dev.bcl.hal.basicx.pins.Captures;
import dev.bcl.hal.basicx.pins.CpuRegisters;
import dev.bcl.hal.basicx.pins.Pinout;
import dev.bcl.hal.basicx.pins.Pins;
import dev.bcl.hal.basicx.pins.Pulses;
import dev.bcl.hal.basicx.pins.Shifts;
import dev.bcl.hal.basicx.pins.Spi;
import dev.bcl.hal.basicx.pins.Timeline;
import dev.bcl.hal.basicx.serial.ComPorts;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.Option;
import dev.bcl.runtime.basicx.eeprom.Eeproms;
import dev.bcl.runtime.basicx.library.RandomNumbers;
import dev.bcl.runtime.basicx.memory.Ram;
import dev.bcl.runtime.basicx.tasks.Queues;
import dev.bcl.runtime.basicx.tasks.Scheduler;
import dev.bcl.runtime.basicx.tasks.Semaphores;
import dev.bcl.runtime.basicx.tasks.TaskCalls;
import dev.bcl.runtime.basicx.tasks.Watchdog;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointException;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.points.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The parts of one BasicX chip. */
final class BasicXBoard implements Board {
    static final int SPEED = 65_000;
    static final String NODE_OPTION = "node";

    private final List<Object> parts = new ArrayList<>();
    private final List<PointSpace> points = new ArrayList<>();
    private final Ram ram;
    private final Scheduler scheduler;
    private final Queues queues;
    private final Semaphores semaphores;
    private final Watchdog watchdog;
    private final RealTimeClock clock;
    private final RandomNumbers random;
    private final ComPorts ports;
    private final Pins pins;
    private final Spi spi;
    private final CpuRegisters registers;
    private final @Nullable NetworkNode node;

    BasicXBoard(Machine machine, Wiring wiring, Changes changes, Pinout pinout, boolean networked) {
        ram = add(new Ram(machine));
        scheduler = add(new Scheduler(machine));
        queues = add(new Queues(machine, scheduler, ram));
        semaphores = add(new Semaphores(machine, scheduler, ram));
        watchdog = add(new Watchdog(machine, scheduler));
        clock = add(new RealTimeClock(machine, ram));
        random = add(new RandomNumbers(machine));
        boolean onConsole = false;
        for (String wire : wiring.targetOptions().values(Option.SERIAL.key())) {
            onConsole |= wire.matches("(?i)1 *= *stdio");
        }
        ports = add(new ComPorts(machine, queues, wiring.serial(), onConsole));
        pins = add(new Pins(machine, pinout, changes));
        Eeproms eeproms = add(new Eeproms(machine, wiring.state(), ram, scheduler));
        Timeline timeline = new Timeline(machine, pins);
        Analog analog = add(new Analog(machine, pins, timeline, eeproms, ram, changes));
        spi = add(new Spi(pins, timeline, ram, changes));
        registers = add(new CpuRegisters(machine, pins, analog, clock, eeproms, ports));
        add(new TaskCalls(machine, scheduler, ram));
        add(new Pulses(pins, timeline, ram));
        add(new Shifts(pins, timeline));
        add(new ChipPanelModel(pins, scheduler, ram));
        add(new Captures(machine, pins, timeline, scheduler, ram));
        node = networked
                ? add(new NetworkNode(
                        machine,
                        wiring.registry().share(NetworkBus.class, NetworkBus::new),
                        ram,
                        eeproms,
                        queues,
                        scheduler))
                : null;
        join(wiring.targetOptions());
        points.addAll(HardwarePoints.of(pins, analog, spi, registers, scheduler));
        points.add(new VariablePoints(ram, eeproms, false));
        points.add(new VariablePoints(ram, eeproms, true));
    }

    private <P> P add(P part) {
        parts.add(part);
        return part;
    }

    /** Takes the address that {@code --node ADDRESS[:GROUP]} gives, as the vendor's downloader would. */
    private void join(TargetOptions targetOptions) {
        String given = targetOptions.value(NODE_OPTION).orElse("");
        if (given.isEmpty() || node == null) {
            return;
        }
        String[] numbers = given.split(":", 2);
        try {
            int address = (int) Values.integer("a node address", numbers[0], 0, NetworkNode.LAST_NODE);
            if (!node.join(
                    address,
                    numbers.length == 1 ? 0 : (int) Values.integer("a group", numbers[1], 0, NetworkNode.LAST_GROUP))) {
                throw new PointException("another chip already has this address");
            }
        } catch (PointException e) {
            throw targetOptions.wrong(NODE_OPTION, given, String.valueOf(e.getMessage()));
        }
    }

    @Override
    public List<PointSpace> points() {
        return points;
    }

    @Override
    public <P> Optional<P> part(Class<P> type) {
        for (Object part : parts) {
            if (type.isInstance(part)) {
                return Optional.of(type.cast(part));
            }
        }
        return Optional.empty();
    }

    @Override
    public void run() {
        ram.variables();
        registers.names();
        if (node != null) {
            node.setHalted(false);
        }
        try {
            scheduler.run();
        } catch (Halt halt) {
            if (halt.reason() == Halt.Reason.END || halt.reason() == Halt.Reason.FAILURE) {
                ports.flush();
            }
            throw halt;
        } catch (Fault fault) {
            ports.flush();
            throw fault;
        }
        ports.flush();
    }

    @Override
    public void release() {
        watchdog.close();
        ports.close();
        if (node != null) {
            node.setHalted(true);
        }
    }

    @Override
    public void reset() {
        queues.reset();
        semaphores.reset();
        clock.reset();
        random.reset();
        pins.reset();
        spi.reset();
        registers.reset();
    }
}

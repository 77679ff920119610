package dev.bcl.hal.barix;

import dev.bcl.hal.barix.audio.AudioMedium;
import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.hal.barix.frontpanel.Display;
import dev.bcl.hal.barix.frontpanel.Keypad;
import dev.bcl.hal.barix.frontpanel.RemoteControl;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.onewire.OneWireBus;
import dev.bcl.hal.barix.onewire.Sensors;
import dev.bcl.hal.barix.wiegand.WiegandReaders;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenArguments;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The readers, 1-wire devices, panel and audio that a target has, and the errors and stand-ins for those that it lacks. */
final class Peripherals implements Medium {
    /** The parts of an audio device that reach the host. Only that target names their classes. */
    record Sound(Jacks jacks, Mp3Codec codec) {}

    static final String DISPLAY_OPTION = "display";

    /** Handle -2. */
    final Stream panel;

    /** Handle -3. */
    final Stream remoteControl;

    final Sensors sensors;

    private final Hardware hardware;
    private final List<Medium> media = new ArrayList<>();
    private final List<PointSpace> points = new ArrayList<>();
    private final List<Runnable> resets = new ArrayList<>();
    private @Nullable OneWireBus bus;

    Peripherals(
            Machine machine,
            Wiring wiring,
            Changes changes,
            Hardware hardware,
            IoRegisters registers,
            @Nullable Sound sound) {
        this.hardware = hardware;
        sensors = new Sensors(registers);
        if (hardware.has(Features.WIEGAND)) {
            WiegandReaders readers = new WiegandReaders(machine, changes);
            media.add(readers);
            points.add(readers);
            resets.add(readers::reset);
        }
        if (hardware.has(Features.SENSORS)) {

            points.addAll(sensors.points());
            if (hardware.has(Features.ONE_WIRE)) {
                bus = new OneWireBus(machine, registers, sensors);
                media.add(bus);
                resets.add(bus::reset);
            }
        }
        if (sound != null) {
            media.add(new AudioMedium(machine, sound.jacks(), sound.codec()));
            points.add(sound.jacks());
            resets.add(sound.jacks().mixer::reset);
        }
        if (hardware.has(Features.DISPLAY)) {
            Display display = display(machine, changes, wiring.targetOptions());
            Keypad keys = new Keypad(machine, changes, display);
            RemoteControl remote =
                    new RemoteControl(machine, changes, () -> wiring.state().files("flash", wiring.files()));
            points.addAll(List.of(display, keys, remote));
            resets.add(keys::reset);
            resets.add(remote::reset);
            panel = keys;
            remoteControl = remote;
        } else {

            panel = new Missing(machine, hardware, "display");
            remoteControl = new Missing(machine, hardware, "infrared port");
        }
    }

    @Override
    public List<String> schemes() {
        return List.of("AUD", "RDR", "OWR");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        for (Medium medium : media) {
            if (medium.schemes().contains(scheme)) {
                return medium.open(scheme, argument, handle);
            }
        }
        throw new OpenFailure(hardware.lacks(
                switch (scheme) {
                    case "AUD" -> "audio";
                    case "RDR" -> "Wiegand reader";
                    default -> "programmable 1-wire bus";
                }));
    }

    /** The given points, and those of the peripherals. */
    List<PointSpace> pointsAfter(PointSpace... others) {
        List<PointSpace> all = new ArrayList<>(List.of(others));
        all.addAll(points);
        return all;
    }

    /** What the firmware does before it starts a program. */
    void start() {
        if (bus != null) {
            bus.scan();
        }
    }

    void release() {
        if (bus != null) {
            bus.release();
        }
    }

    void reset() {
        resets.forEach(Runnable::run);
    }

    private static Display display(Machine machine, Changes changes, TargetOptions targetOptions) {
        String size = targetOptions.value(DISPLAY_OPTION).orElse("2x16");
        if (size.equals("none")) {
            return new Display(machine, changes, 0, 0);
        }
        int cross = size.toLowerCase(Locale.ROOT).indexOf('x');
        int lines = OpenArguments.number(size.substring(0, Math.max(0, cross)), 255);
        int columns = OpenArguments.number(size.substring(cross + 1), 255);
        if (lines < 1 || columns < 1) {
            throw targetOptions.wrong(
                    DISPLAY_OPTION, size, "write lines and columns from 1 to 255 as in 2x16, or none");
        }
        return new Display(machine, changes, lines, columns);
    }

    /** A handle that is always open, on a target without its hardware: it has the size 0 and reads as empty. */
    private record Missing(Machine machine, Hardware hardware, String what) implements Stream {
        @Override
        public int mediaType() {
            return 0;
        }

        @Override
        public int read(Buffer into, int mode, String pattern) {
            return StreamReader.nothing(into, BINARY);
        }

        @Override
        public int write(Buffer data, int length) {
            machine.reporter().notice("what is written is lost: " + hardware.lacks(what));
            return 0;
        }
    }
}

package dev.bcl;

import static java.util.Objects.requireNonNull;

import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.device.Failure;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.OptionCheck;
import dev.bcl.engine.options.OptionLookup;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.peers.ScriptedPeer;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.DeviceGroup;
import dev.bcl.engine.run.ServiceStarter;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Durations;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Values;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A program on a model of its hardware. The program runs, and device time passes, only during {@link #run} and {@link
 * #runFor}. Every other method can be called from any thread at any time, also from a listener.
 *
 * <p>A point is named as on the command line: {@code io.201}, {@code var.count}, {@code var.name$}, {@code
 * var.table(3)}. An unknown point, or a value that it cannot take, is an {@link IllegalArgumentException}.
 *
 * <p>Listeners hold up the device while they run. An exception from one stops it, and is thrown by the run.
 */
public final class Device implements AutoCloseable {
    private final Controller controller;
    private final Transcript transcript;
    private volatile @Nullable Failure reported;

    private Device(Controller controller, Transcript transcript) {
        this.controller = controller;
        this.transcript = transcript;
    }

    /**
     * Runs until the program ends or can never run again, its budget is used up, or it is stopped. Interrupting the
     * calling thread stops it.
     *
     * @throws RunException if a run-time error ends it
     */
    public Status run() {
        return outcome(controller.runUntil(Machine.FOREVER, true));
    }

    /**
     * Runs for a span of device time; what falls due exactly at its end waits for the next run. After the program's
     * end the hardware goes on, so that a pulse ends on time.
     *
     * @throws RunException if a run-time error ends the program
     */
    public Status runFor(Duration span) {
        return outcome(controller.runUntil(controller.time() + nanos(span), false));
    }

    static long nanos(Duration span) {
        if (span.isNegative()) {
            throw new IllegalArgumentException("cannot run for the negative span " + span);
        }
        return span.compareTo(Duration.ofNanos(Durations.MAX_NANOS)) > 0 ? Durations.MAX_NANOS : span.toNanos();
    }

    /** Throws the error that has ended the program, once. */
    Status outcome() {
        return outcome(controller.phase());
    }

    @SuppressWarnings("ReferenceEquality") // The same error after a power cycle is a new one.
    private Status outcome(Controller.Phase phase) {
        Failure failure = controller.failure().orElse(null);
        if (phase == Controller.Phase.FAILED && failure != null && failure != reported) {
            reported = failure;
            throw new RunException(failure);
        }
        return Status.valueOf(phase.name());
    }

    public Status status() {
        return Status.valueOf(controller.phase().name());
    }

    /** Ends the program for good, also in an endless loop or a wait. Points can still be read. */
    public void stop() {
        controller.stop();
    }

    /** Cuts the power and restores it: variables and outputs are lost, persistent state stays, the program starts anew. */
    public void powerCycle() {
        controller.powerCycle();
    }

    /** Sets a point to a number, a boolean or text. */
    public void set(String point, Object value) {
        controller.set(point, requireNonNull(value));
    }

    /** A {@code Number} or a {@code String}. */
    public Object get(String point) {
        return controller.get(point);
    }

    public int getInt(String point) {
        return number(point).intValue();
    }

    public double getDouble(String point) {
        return Double.parseDouble(number(point).toString());
    }

    /** The value as {@code --show} prints it. */
    public String getString(String point) {
        return Values.show(get(point));
    }

    private Number number(String point) {
        if (!(get(point) instanceof Number number)) {
            throw new IllegalArgumentException(point + " holds text; use getString");
        }
        return number;
    }

    /**
     * Tells a listener of each change of a point. A variable is looked at in each iteration of a loop and at each wait, which
     * slows the program and misses a value that lasts less long.
     */
    public Watch watch(String point, Consumer<Change> listener) {
        return new Watch(controller.watch(
                requireNonNull(point),
                (name, value, time) -> listener.accept(new Change(name, value, Duration.ofNanos(time)))));
    }

    /** The latest 10,000 lines of the program's own output. */
    public List<String> output() {
        return transcript.output();
    }

    /** The latest 10,000 run-time warnings and notices. */
    public List<String> messages() {
        return transcript.messages();
    }

    /** The device time since it was built. */
    public Duration time() {
        return Duration.ofNanos(controller.time());
    }

    /** The source tokens that have been run. */
    public long tokens() {
        return controller.tokens();
    }

    /** Stops the device, and lets go of its thread, its ports and its state folder. */
    @Override
    public void close() {
        controller.close();
    }

    /** The setup of a device. By default it has the real clock, the host's network, and its state in memory. */
    public static final class Builder {

        private final Application application;
        private final List<Setting> settings = new ArrayList<>();
        private final List<ScriptedPeer> peers = new ArrayList<>();
        private Consumer<String> onOutput = line -> {};
        private Consumer<String> onMessage = message -> {};

        Builder(Application application, List<Setting> defaults) {
            settings.addAll(defaults);
            this.application = application;
        }

        /** Time passes by the tokens that run and jumps over waits, the network is simulated, and each run is the same. */
        public Builder virtualClock() {
            return with(Option.CLOCK, "virtual");
        }

        /** Holds the program to the device's speed on the real clock. */
        public Builder paced() {
            return with(Option.PACE, "device");
        }

        /** The date and time at which the device starts, and its time zone. */
        public Builder start(ZonedDateTime start) {
            return with(Option.START, start.toLocalDateTime()).with(Option.ZONE, start.getZone());
        }

        /** Nothing leaves the process, whichever the clock. */
        public Builder simulatedNetwork() {
            return with(Option.NETWORK, "sim");
        }

        /** The folder for persistent state. */
        public Builder state(Path folder) {
            return with(Option.STATE, folder);
        }

        /** The files that the device starts with. The folder is never written to. */
        public Builder files(Path folder) {
            return with(Option.FILES, folder);
        }

        /** Ends the program once it has run this many source tokens. No error handler can catch that. */
        public Builder budget(long tokens) {
            return with(Option.BUDGET, tokens);
        }

        /**
         * Any option of {@code bcl run} that sets the device up, by its name without dashes: {@code option("port",
         * "80=8080")}. One that the target does not have gives a warning in {@link Device#messages}, or an error from
         * {@link #build}, as it does on the command line.
         *
         * @throws IllegalArgumentException for any other name
         */
        public Builder option(String name, String value) {
            Arguments given = new Arguments(
                    List.of("--" + name + "=" + value),
                    option -> !option.is(Trait.NOT_IN_API),
                    List.of(),
                    new OptionLookup(application.target()));
            settings.addAll(given.settings());
            return this;
        }

        /** Wires a peer to a serial port, or puts it on the simulated network. */
        public Builder peer(Peer peer) {
            peers.add(peer.scripted);
            return this;
        }

        /** Gets each line of the program's own output. */
        public Builder onOutput(Consumer<String> listener) {
            onOutput = requireNonNull(listener);
            return this;
        }

        /** Gets each run-time warning and notice. */
        public Builder onMessage(Consumer<String> listener) {
            onMessage = requireNonNull(listener);
            return this;
        }

        /**
         * A new device at time 0, before its first statement.
         *
         * @throws IllegalArgumentException if a setting is wrong
         * @throws IllegalStateException if the state folder or a port cannot be used
         */
        public Device build() {
            return build(new DeviceGroup(), "");
        }

        Device build(DeviceGroup group, String name) {
            Transcript transcript = new Transcript(onOutput, onMessage);
            RunOptions options = new RunOptions(settings);
            if (ServiceStarter.panelPort(options).isPresent()) {
                throw new IllegalArgumentException(
                        "an embedded device has no panel; 'bcl run' and a runnable jar serve one");
            }
            OptionCheck check = new OptionCheck()
                    .add("", application.target(), application.main().info().dialect(), settings);
            for (String warning : check.warningsOrRefusal()) {
                transcript.report(warning);
            }
            DeviceFactory factory = new DeviceFactory(application, options, peers);
            return new Device(group.add(name, factory, transcript, Terminal.system(), Optional.empty()), transcript);
        }

        private Builder with(Option option, Object value) {
            settings.add(Setting.of(option, value.toString()));
            return this;
        }
    }
}

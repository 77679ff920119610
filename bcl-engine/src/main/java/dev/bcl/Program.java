package dev.bcl;

import dev.bcl.engine.device.Application;
import dev.bcl.hal.io.options.Setting;
import java.util.List;

/** A compiled program. It is immutable and thread-safe, and any number of devices can run it at once. */
public final class Program {
    private final Application application;
    private final List<Diagnostic> warnings;
    private final List<Setting> defaults;

    Program(Application application, List<Diagnostic> warnings, List<Setting> defaults) {
        this.defaults = defaults;
        this.application = application;
        this.warnings = List.copyOf(warnings);
    }

    /** The name of its source file, without folders and extension. */
    public String name() {
        return application.main().info().name();
    }

    public String dialect() {
        return application.main().info().dialect();
    }

    public String target() {
        return application.target().name();
    }

    /** What {@code bcl check} would say of it. */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /** Starts to set up a device that runs it. */
    public Device.Builder device() {
        return new Device.Builder(application, defaults);
    }
}

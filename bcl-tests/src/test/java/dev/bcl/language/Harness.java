package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.codegen.CodeGenerator;
import dev.bcl.engine.compile.ProgramLoader;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.device.Application;
import dev.bcl.engine.device.Controller;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.code.ProgramClass;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.points.Values;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Runs a translated program on the virtual clock, with a chosen limit on the size of methods. */
final class Harness implements Console, AutoCloseable {
    /** Small enough to split nearly every procedure. */
    static final int TINY_METHODS = 260;

    final List<String> output = new ArrayList<>();
    final List<String> messages = new ArrayList<>();
    final Controller device;
    private final RunOptions options;

    Harness(Translation translation, RunOptions options, int methodLimit) {
        this(compile(translation, methodLimit), translation.load(), options);
    }

    /** Runs an application with another class for its main program. */
    Harness(ProgramClass main, Application whole, RunOptions options) {
        this.options = options;
        device = new DeviceFactory(
                        new Application(main, whole.target(), whole.loader(), whole.successors(), whole.files()),
                        options)
                .build(this, Terminal.system(), Optional.empty());
    }

    private static ProgramClass compile(Translation translation, int methodLimit) {
        assertThat(translation.program()).as("%s", translation.diagnostics()).isPresent();
        return ProgramLoader.define(
                new CodeGenerator(methodLimit).generate(translation.program().get(), translation.className()));
    }

    static RunOptions options(Path folder, List<String> words) {
        List<String> all = new ArrayList<>(List.of("--clock=virtual", "--for=1h"));
        all.addAll(words);
        return new RunOptions(new Arguments(all, option -> true, List.of())
                .settings().stream()
                        .map(setting -> new Setting(setting.option(), setting.value(), setting.origin(), folder))
                        .toList());
    }

    Harness run() {
        device.runUntil(options.duration(), true);
        for (Setting show : options.shown()) {
            output.add(show.value() + "=" + Values.show(device.get(show.value())));
        }
        return this;
    }

    @Override
    public void print(String line) {
        output.add(line);
    }

    @Override
    public void report(String message) {
        messages.add(message);
    }

    @Override
    public void close() {
        device.close();
    }
}

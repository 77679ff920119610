package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.io.device.ProgramStore;
import dev.bcl.runtime.ewon.script.Script;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.state.State;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The {@code program.bas} that a user has sent. It runs in place of the one that the device was started with. */
public final class UploadedProgram implements ProgramStore {
    static final String NAME = "program.bas";

    private static final String RECORD = "flexy-program";

    private final Machine machine;
    private final State state;
    private final Script script;
    private @Nullable Consumer<Upload> check;
    private Optional<String> source = Optional.empty();

    public UploadedProgram(Machine machine, State state, Script script) {
        this.machine = machine;
        this.state = state;
        this.script = script;
    }

    @Override
    public void checkWith(Consumer<Upload> programCheck) {
        check = programCheck;
    }

    @Override
    public Optional<Upload> install() {
        Optional<byte[]> content = state.read(RECORD);
        return content.isPresent() ? Optional.of(upload(content.get())) : Optional.empty();
    }

    @Override
    public void runs(Optional<String> text) {
        source = text;
    }

    private static Upload upload(byte[] content) {
        return new Upload("flash", Map.of(NAME, content));
    }

    /** The text of the running program, as a device string. */
    String read() {
        return ConfigFiles.deviceText(
                source.orElseThrow(() -> Errors.io("a packaged program does not hold its source")));
    }

    /** Keeps a program and starts it, a moment later so that its sender is answered first. One with errors is refused. */
    void write(byte[] content) {
        try {
            if (check != null) {
                check.accept(upload(content));
            }
        } catch (IllegalArgumentException e) {
            throw Errors.failed(
                    String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
        }
        state.write(RECORD, content);
        machine.at(machine.now() + Machine.MILLISECOND, () -> {
            script.startsNextBy(Script.BY_UPLOAD);
            throw new Halt(Halt.Reason.RESTART, NAME);
        });
    }
}

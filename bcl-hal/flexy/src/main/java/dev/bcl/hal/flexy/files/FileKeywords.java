package dev.bcl.hal.flexy.files;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.history.History;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/** FS, ERASE and RENAME. */
@Library("ewon")
public final class FileKeywords {
    private static final int NO = -1;

    private final Machine machine;
    private final DeviceFiles files;
    private final History history;

    public FileKeywords(Machine machine, DeviceFiles files, History history) {
        this.machine = machine;
        this.files = files;
        this.history = history;
    }

    @Builtin(
            name = "FS",
            effect = Effect.TIMED,
            usage = "FS command$, path$[, index | path$]",
            summary = "ls, touch, size, count, isFile, isDir, mkdir, rm, cp or mv; -1 if it fails.")
    public Object command(String command, String text) {
        Optional<DevicePath> path = DevicePath.parse(text);
        machine.polled();
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "size" ->
                path.map(file -> (int) Math.min(Integer.MAX_VALUE, files.size(file)))
                        .orElse(NO);
            case "count" ->
                path.filter(files::isFolder)
                        .map(folder -> files.list(folder).size())
                        .orElse(NO);
            case "isfile" -> outcome(path, files::isFile);
            case "isdir" -> outcome(path, files::isFolder);
            case "mkdir" -> outcome(path, files::makeFolder);
            case "rm" -> outcome(path, files::delete);
            case "touch" -> outcome(path, this::touch);
            default -> throw unknown(command);
        };
    }

    @Builtin(name = "FS", effect = Effect.TIMED)
    public Object command(String command, String text, Object other) {
        Optional<DevicePath> path = DevicePath.parse(text);
        Optional<DevicePath> target = DevicePath.parse(Any.text(other));
        machine.polled();
        return switch (command.toLowerCase(Locale.ROOT)) {
            case "ls" -> {
                List<String> names =
                        path.filter(files::isFolder).map(files::list).orElse(List.of());
                int index = Any.integer(other);
                yield index >= 0 && index < names.size() ? names.get(index) : "";
            }
            case "cp" -> outcome(path, from -> target.isPresent() && files.copy(from, target.get()));
            case "mv" -> outcome(path, from -> target.isPresent() && files.move(from, target.get()));
            default -> throw unknown(command);
        };
    }

    private boolean touch(DevicePath path) {
        boolean missing = files.find(path).isEmpty();
        if (missing) {
            files.write(path, "");
        }
        return missing;
    }

    /** FS reports a failure only by its result, and never raises an error for one. */
    private static int outcome(Optional<DevicePath> path, Predicate<DevicePath> action) {
        try {
            return path.filter(action).isPresent() ? 1 : NO;
        } catch (Fault fault) {
            return NO;
        }
    }

    private static Fault unknown(String command) {
        return Errors.invalid(
                "FS takes touch, size, count, isFile, isDir, mkdir or rm with a path, and ls, cp or mv with one more argument, not "
                        + Errors.quote(command) + " like this");
    }

    @Builtin(
            name = "ERASE",
            effect = Effect.TIMED,
            usage = "ERASE path$",
            summary = "Deletes a file, or with #ircall, #events, #hst_alm, #usr or #sys a log or a partition.")
    public void erase(String text) {
        machine.progressed();
        switch (text.toLowerCase(Locale.ROOT)) {
            case "#ircall" -> history.samples().clear();
            case "#events" -> history.events().clear();
            case "#hst_alm" -> history.alarms().clear();
            case "#usr" -> files.empty(new DevicePath(DevicePath.USER, ""));
            case "#sys" -> files.empty(new DevicePath(DevicePath.SYSTEM, ""));
            default -> {
                DevicePath path = underUser(text, EwonErrors.SYNTAX);
                if (!files.isFile(path) || !files.delete(path)) {
                    throw Errors.io("there is no file " + Errors.quote(text));
                }
            }
        }
    }

    @Builtin(
            name = "RENAME",
            effect = Effect.TIMED,
            usage = "RENAME from$, to$",
            summary = "Gives a file under /usr a path that is not in use.")
    public void rename(String from, String to) {
        DevicePath source = underUser(from, EwonErrors.IO);
        if (!files.move(source, underUser(to, EwonErrors.IO))) {
            throw Errors.io(
                    files.find(source).isEmpty()
                            ? "there is no file " + Errors.quote(from)
                            : Errors.quote(to) + " is in use, or its folder does not exist");
        }
    }

    private static DevicePath underUser(String text, int error) {
        if (!text.startsWith("/usr/")) {
            throw new Fault(error, Errors.quote(text) + " must start with /usr/");
        }
        return DevicePath.of(text);
    }
}

package dev.bcl.runtime.ewon.script;

import dev.bcl.base.ewon.EwonErrors;
import dev.bcl.base.ewon.EwonMetadata;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.ScriptArray;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.GrowingText;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** The script's global variables as a whole: those of its class, and those that only code in strings has named. */
@Library("ewon")
public final class Globals {
    private static final int MAX_EXTRAS = 100_000;
    private static final int ZONE_BYTES = 64 << 10;
    private static final int NUMBER_BYTES = 4;

    private final Machine machine;
    /** By name in upper case. An array's name ends in a bracket. */
    private final Map<String, Object> extras = new HashMap<>();

    public Globals(Machine machine) {
        this.machine = machine;
    }

    @Builtin(name = ".extra", effect = Effect.POLLS, safe = true)
    public Object extra(String key) {
        return extras.getOrDefault(key, 0);
    }

    @Builtin(name = ".setExtra", effect = Effect.TIMED)
    public void setExtra(String key, Object value) {
        if (extras.size() >= MAX_EXTRAS && !extras.containsKey(key)) {
            throw new Fault(
                    EwonErrors.OUT_OF_MEMORY, "out of memory: code in strings has made " + MAX_EXTRAS + " variables");
        }
        extras.put(key, value);
    }

    @Builtin(name = ".extraText", effect = Effect.POLLS, safe = true)
    public GrowingText extraText(String key) {
        return extras.get(key) instanceof GrowingText text ? text : new GrowingText();
    }

    @Builtin(name = ".extraTextToSet", effect = Effect.TIMED)
    public GrowingText extraTextToSet(String key) {
        GrowingText text = extraText(key);
        setExtra(key, text);
        return text;
    }

    /** What only code in strings has set, under a name in upper case. */
    public Optional<Object> findExtra(String key) {
        return Optional.ofNullable(extras.get(key));
    }

    Optional<Object> removeExtra(String key) {
        return Optional.ofNullable(extras.remove(key));
    }

    /** Passes on the name of each variable, and the name and sizes of each dimensioned array. */
    public void forEach(BiConsumer<String, List<Integer>> action) {
        BiConsumer<String, @Nullable Object> tell = (name, value) -> {
            if (value instanceof ScriptArray grid) {
                action.accept(name.substring(0, name.length() - 1), grid.sizes());
            } else if (!name.endsWith("(") && !name.startsWith("#")) {
                action.accept(name, List.of());
            }
        };
        cells().stream()
                .filter(cell -> cell.isVisible() || cell.name().endsWith("("))
                .forEach(cell -> tell.accept(cell.name(), cell.get()));
        new TreeMap<>(extras).forEach(tell);
    }

    /** Whether the program or code in a string has an array of a name in upper case. */
    public boolean hasArray(String name) {
        return extras.containsKey(name + "(")
                || cells().stream().anyMatch(cell -> cell.name().equals(name + "("));
    }

    /** A dimensioned array, by its name in upper case. */
    public Optional<ScriptArray> array(String name) {
        Object found = extras.get(name + "(");
        for (Cell cell : cells()) {
            found = cell.name().equals(name + "(") ? cell.get() : found;
        }
        return found instanceof ScriptArray grid ? Optional.of(grid) : Optional.empty();
    }

    /** Gives the {@code name!} variables the values of a web request's parameters, and empties the others. */
    void setParameters(Map<String, String> parameters) {
        extras.keySet().removeIf(key -> key.endsWith("!"));
        parameters.forEach((name, value) ->
                extraTextToSet(name.toUpperCase(Locale.ROOT) + "!").set(value));
        for (Cell cell : cells()) {
            if (cell.name().endsWith("!") && cell.get() instanceof GrowingText text) {
                text.set(extraText(cell.name().toUpperCase(Locale.ROOT)).text());
            }
        }
    }

    @Builtin(
            name = "CLEAR",
            effect = Effect.RUNS_CODE,
            safe = true,
            usage = "CLEAR",
            summary = "Erases all variables and arrays.")
    public void clear() {
        extras.clear();
        for (Cell cell : cells()) {
            if (isDeclared(cell)) {
                cell.clear();
            }
        }
    }

    /**
     * A hash of the script's variables. Different hashes prove a change, but equal ones do not rule one out: strings
     * and arrays enter by their 32-bit {@code hashCode}, which is the same for "Aa" and "BB".
     */
    long fingerprint() {
        long hash = 0;
        for (Cell cell : cells()) {
            hash = isDeclared(cell) ? mix(hash, cell.get()) : hash;
        }
        for (Object extra : extras.values()) {
            hash = mix(hash, extra);
        }
        return hash;
    }

    @Builtin(
            name = "MEMORY",
            effect = Effect.BLOCKS,
            usage = "MEMORY \"PROG\"|\"VAR\"|\"TOT\"",
            summary = "An estimate of the bytes that would be free on the device.")
    public int free(String zone) {
        long code = machine.loaded()
                .orElseThrow()
                .type()
                .info()
                .metadata(EwonMetadata.class)
                .sourceBytes();
        long data = 0;
        for (Cell cell : cells()) {
            data += isDeclared(cell) ? size(cell.get()) : 0;
        }
        for (Object extra : extras.values()) {
            data += size(extra);
        }
        int freeCode = (int) Math.max(0, ZONE_BYTES - code);
        int freeData = (int) Math.max(0, ZONE_BYTES - data);
        return switch (zone.toUpperCase(Locale.ROOT)) {
            case "PROG" -> freeCode;
            case "VAR" -> freeData;
            case "TOT" -> freeCode + freeData;
            default -> throw Errors.invalid("MEMORY takes \"PROG\", \"VAR\" or \"TOT\", not " + Errors.quote(zone));
        };
    }

    private static long mix(long hash, @Nullable Object value) {
        return (hash + Objects.hashCode(value instanceof GrowingText text ? text.text() : value) + 1)
                * 0x9E3779B97F4A7C15L;
    }

    /** Whether the source names it, as a variable or an array. */
    private static boolean isDeclared(Cell cell) {
        return cell.isVisible() || cell.name().endsWith("(");
    }

    private static int size(@Nullable Object value) {
        return value instanceof GrowingText text
                ? text.length()
                : value instanceof ScriptArray grid ? grid.bytes() : NUMBER_BYTES;
    }

    private List<Cell> cells() {
        return machine.loaded().orElseThrow().cells();
    }
}

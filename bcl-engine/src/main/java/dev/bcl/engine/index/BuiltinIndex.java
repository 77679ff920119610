package dev.bcl.engine.index;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.Effect;
import dev.bcl.base.program.Signature;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The built-ins of each dialect. */
public final class BuiltinIndex implements Builtins.Source {
    /** A row has these fields, in this order. A type is one letter. */
    static final int DIALECTS = 0;

    static final int NAME = 1;
    static final int PARAMETERS = 2;
    static final int RESULT = 3;
    static final int EFFECT = 4;
    static final int SAFE = 5;
    static final int OWNER = 6;
    static final int METHOD = 7;
    static final int DESCRIPTOR = 8;
    static final int STATIC = 9;
    static final int LIBRARY = 10;
    static final int USAGE = 11;
    static final int SUMMARY = 12;
    static final int NEEDS = 13;

    /** The first field of a typed signature, which takes the rest of the row. */
    static final int SIGNATURE = 14;

    static final String TYPE_LETTERS = "VIFTBGOif";
    static final List<Type> TYPES = List.of(
            Type.VOID,
            Type.INT,
            Type.FLOAT,
            Type.TEXT,
            Type.BUFFER,
            Type.GROWING_TEXT,
            Type.OBJECT,
            Type.INT_ARRAY,
            Type.FLOAT_ARRAY);

    /** Each dialect has an index of its own, so that a start reads no other. */
    private static final Map<String, BuiltinIndex> READ = new ConcurrentHashMap<>();

    private final Map<String, List<String>> linesByName = new LinkedHashMap<>();
    private final Map<String, List<Builtin>> parsed = new ConcurrentHashMap<>();

    private BuiltinIndex(String dialect) {
        for (String line : IndexFile.lines(resource(dialect))) {
            int start = line.indexOf('\t') + 1;
            String name = line.substring(start, line.indexOf('\t', start));
            linesByName.putIfAbsent(name, new ArrayList<>());
            requireNonNull(linesByName.get(name)).add(line);
        }
    }

    /** Where the index of a dialect is. */
    public static String resource(String dialect) {
        return "META-INF/bcl/builtins/" + dialect + ".tsv";
    }

    /** The built-ins of a dialect, each parsed when it is first asked for. */
    public static Builtins lookup(String dialect) {
        return new Builtins(READ.computeIfAbsent(dialect, BuiltinIndex::new));
    }

    /** All built-ins of a dialect. */
    public static List<Builtin> of(String dialect) {
        return lookup(dialect).all();
    }

    @Override
    public Set<String> names() {
        return linesByName.keySet();
    }

    @Override
    public List<Builtin> named(String name) {
        List<Builtin> overloads = parsed.get(name);
        if (overloads == null && linesByName.containsKey(name)) {
            overloads = new ArrayList<>();
            for (String line : linesByName.get(name)) {
                overloads.add(parse(IndexFile.fields(line)));
            }
            parsed.put(name, overloads);
        }
        return overloads == null ? List.of() : overloads;
    }

    private static Builtin parse(String[] row) {
        return new Builtin(
                row[NAME],
                types(row[PARAMETERS]),
                types(row[RESULT]).get(0),
                Effect.valueOf(row[EFFECT]),
                Boolean.parseBoolean(row[SAFE]),
                new Builtin.Linkage(
                        row[OWNER], row[METHOD], row[DESCRIPTOR], Boolean.parseBoolean(row[STATIC]), row[LIBRARY]),
                row[USAGE],
                row[SUMMARY],
                row[NEEDS],
                row.length > SIGNATURE ? Signature.fromFields(List.of(row).subList(SIGNATURE, row.length)) : null);
    }

    private static List<Type> types(String letters) {
        List<Type> types = new ArrayList<>();
        for (int i = 0; i < letters.length(); i++) {
            types.add(TYPES.get(TYPE_LETTERS.indexOf(letters.charAt(i))));
        }
        return List.copyOf(types);
    }
}

package dev.bcl.frontend.basicx;

import dev.bcl.frontend.basicx.syntax.ModuleTree;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Diagnostics;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Gives the module-level variables their addresses: with no padding, the public ones first.
 *
 * <p>The runtime learns them from notes, {@code home module name letter form address bounds data}, in which the bounds
 * are pairs such as {@code 1:10}, or a dash. The statics' notes are in the order of the program's globals.
 */
final class Layout {
    /** At module level, and in one procedure. */
    static final int MAX_VARIABLES = 10_000;

    private static final int MAX_BYTES = 16 << 20;

    private final Names names;
    private final Diagnostics diagnostics;
    private final List<Variable> globals = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Layout(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
        Chip chip = names.chip;
        place(Storage.Home.STATIC, chip.firstStatic(), chip.ram(), "RAM");
        place(Storage.Home.PERSISTENT, Chip.FIRST_PERSISTENT, Chip.PERSISTENT_BYTES, "persistent memory");
        int code = names.escapes.codeSize;
        place(Storage.Home.BLOCK, code, Chip.PROGRAM_EEPROM - code, "EEPROM for block data");
        notes.add("registers " + String.join(" ", chip.registers()));
    }

    List<Variable> globals() {
        return globals;
    }

    List<String> notes() {
        return notes;
    }

    private void place(Storage.Home home, int start, int room, String memory) {
        int address = start;
        Storage beyond = null;
        for (boolean isPublic : List.of(true, false)) {
            for (Names.Member member : names.members) {
                if (member.isPublic() == isPublic
                        && member.entry().symbol() instanceof Storage storage
                        && storage.home == home) {
                    storage.address = address;
                    address += storage.size();
                    beyond = beyond == null && address - start > room ? storage : beyond;
                    if (address > MAX_BYTES) {
                        throw diagnostics.limit(storage.name.at(), "the variables are larger than the limit of 16 MiB");
                    }
                    note(member.module(), storage);
                }
            }
        }
        if (beyond != null && room > 0) {
            diagnostics.warning(
                    beyond.name.at(),
                    "the program is too large for the chip: it needs " + (address - start) + " bytes of " + memory
                            + ", and the " + names.chip.name() + " has " + room);
        }
    }

    private void note(ModuleTree module, Storage storage) {
        if (storage.home == Storage.Home.STATIC) {
            if (globals.size() == MAX_VARIABLES) {
                throw diagnostics.limit(
                        storage.name.at(), "a program has at most " + MAX_VARIABLES + " module-level variables");
            }
            globals.add(storage.variable);
        }
        StringJoiner bounds = new StringJoiner(",").setEmptyValue("-");
        for (Storage.Bound bound : storage.bounds) {
            bounds.add(bound.low() + ":" + bound.count());
        }
        DataTable table = names.escapes.tables.get(storage.name);
        notes.add(String.join(
                " ",
                storage.home.name(),
                module.name(),
                storage.name.text(),
                String.valueOf(storage.type.kind().letter),
                Integer.toString(storage.type.form()),
                Integer.toString(storage.address),
                bounds.toString(),
                table == null ? "-" : table.bytes()));
    }

    /** The {@code .mpx} map of a program's notes: a module that gives other programs the address of each variable. */
    static String map(List<String> notes) {
        StringBuilder map = new StringBuilder("Option Explicit\n");
        for (String note : notes) {
            String[] fields = note.split(" ", 0);
            boolean persistent = fields[0].equals(Storage.Home.PERSISTENT.name());
            if (persistent || fields[0].equals(Storage.Home.STATIC.name())) {
                String name = (fields[1] + "_" + fields[2]).toLowerCase(Locale.ROOT);
                int address = Integer.parseInt(fields[5]);
                Kind kind = Stream.of(Kind.values())
                        .filter(each -> each.letter == fields[3].charAt(0))
                        .findFirst()
                        .orElseThrow();
                map.append(String.format(
                        Locale.ROOT,
                        """

            ' %1$s data type: %2$s
            Public Const %1$s As %3$s = %4$d ' &H%4$X
            Public Const %1$s_IsPersistent As Boolean = %5$s
            """,
                        name,
                        kind.title,
                        address > Short.MAX_VALUE ? "Long" : "Integer",
                        address,
                        persistent ? "True" : "False"));
            }
        }
        return map.toString();
    }
}

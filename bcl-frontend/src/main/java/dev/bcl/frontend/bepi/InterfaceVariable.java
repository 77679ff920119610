package dev.bcl.frontend.bepi;

import dev.bcl.frontend.ir.Builtins;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * A variable that the device defines. The built-in {@code .NAME} reads it and {@code .SET_NAME} writes it.
 *
 * @param builtin that NAME
 * @param element the built-ins' first argument, for a numbered variable such as Input3; else -1
 */
record InterfaceVariable(String builtin, int element, Width width, boolean writable) {
    /** All of them, by their names. */
    static Map<String, InterfaceVariable> all() {
        Map<String, InterfaceVariable> all = new LinkedHashMap<>();
        row(all, "Input", 16, Width.U8);
        row(all, "Output", 16, Width.U8);
        row(all, "Virtual", 8, Width.U8);
        row(all, "Analogue", 8, Width.U16);
        all.put("Inputs", new InterfaceVariable("INPUTS", -1, Width.U16, true));
        all.put("Outputs", new InterfaceVariable("OUTPUTS", -1, Width.U16, true));
        all.put("Virtuals", new InterfaceVariable("VIRTUALS", -1, Width.U8, true));
        all.put("Tick", new InterfaceVariable("TICK", -1, Width.U16, true));
        for (String name : List.of("Seconds", "Minutes", "Hours", "Days", "Months", "Years", "Weekday")) {
            all.put(name, new InterfaceVariable(name.toUpperCase(Locale.ROOT), -1, Width.U32, false));
        }
        return all;
    }

    private static void row(Map<String, InterfaceVariable> all, String stem, int count, Width width) {
        for (int i = 0; i < count; i++) {
            all.put(stem + (i + 1), new InterfaceVariable(stem.toUpperCase(Locale.ROOT), i, width, true));
        }
    }

    Unsigned read(Builtins builtins) {
        String name = "." + builtin;
        return new Unsigned(element < 0 ? builtins.call(name) : builtins.call(name, Exprs.of(element)), width.max);
    }

    Expr write(Builtins builtins, Expr value) {
        String name = ".SET_" + builtin;
        return element < 0 ? builtins.call(name, value) : builtins.call(name, Exprs.of(element), value);
    }
}

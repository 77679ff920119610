package dev.bcl.frontend.bcl.lowering;

import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.source.Diagnostics;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Advises of things that a program uses and its target lacks. */
final class FeatureCheck {
    private static final int DISPLAY_HANDLE = -2;

    private final Platform platform;
    private final Diagnostics diagnostics;
    private final Set<String> advised = new HashSet<>();

    FeatureCheck(Platform platform, Diagnostics diagnostics) {
        this.platform = platform;
        this.diagnostics = diagnostics;
    }

    /** Programs often build what they OPEN in a variable, so any constant with a prefix such as {@code AUD:} counts. */
    void literal(Token string) {
        String text = string.text().toUpperCase(Locale.ROOT);
        if (text.startsWith("AUD:")) {
            require("audio", string, "audio");
        } else if (text.startsWith("RDR:")) {
            require("wiegand", string, "Wiegand reader interface");
        } else if (text.startsWith("OWR:")) {
            require("one-wire", string, "programmable 1-wire bus");
        } else if (text.startsWith("F_W:") || text.startsWith("F_A:")) {
            require("flash-write", string, "way to write to flash");
        } else if (text.startsWith("USB://") || (text.startsWith("C_") && text.startsWith(":USB:", 3))) {
            require("usb", string, "USB file system");
        } else if (text.startsWith("COM:") && text.endsWith(":2")) {
            require("serial-2", string, "second serial port");
        }
    }

    void call(Token name, Expr.Invoke call) {
        Builtin builtin = call.builtin();
        if (!builtin.needs().isEmpty()) {
            require(builtin.needs(), name, name.text());
        }
        Expr first = call.operands().isEmpty() ? Exprs.ZERO : call.operands().get(0);
        if (name.is("SPRINTF$") && first instanceof Expr.Text format && hasFixedPoint(format.value())) {
            require("fixed-point", name, "%F format");
        }
        if ((name.is("WRITE") || name.is("READ"))
                && first instanceof Expr.Int handle
                && handle.value() == DISPLAY_HANDLE) {
            require("display", name, "display or keyboard");
        }
    }

    private static boolean hasFixedPoint(String format) {
        for (int at = format.indexOf('%'); at >= 0; at = format.indexOf('%', at + 1)) {
            do {
                at++;
            } while (at < format.length() && "0123456789.-l".indexOf(format.charAt(at)) >= 0);
            if (format.startsWith("F", at)) {
                return true;
            }
        }
        return false;
    }

    private void require(String feature, Token at, String what) {
        if (!platform.features().contains(feature) && advised.add(feature)) {
            diagnostics.advice(at.at(), "the target " + platform.target() + " has no " + what);
        }
    }
}

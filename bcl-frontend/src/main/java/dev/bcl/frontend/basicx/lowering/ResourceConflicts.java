package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.source.Diagnostics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Reports the system resources that a program uses together and that may conflict on the chip. */
final class ResourceConflicts {
    private ResourceConflicts() {}

    static void report(List<Routine> tasks, Diagnostics diagnostics) {
        Map<SystemResource, Token> anywhere = new EnumMap<>(SystemResource.class);
        for (Routine task : tasks) {
            Map<SystemResource, Token> used = new EnumMap<>(SystemResource.class);
            for (Routine routine : task.reach(false)) {
                for (Map.Entry<SystemResource, Token> use : routine.resources.entrySet()) {
                    used.putIfAbsent(use.getKey(), use.getValue());
                }
            }
            anywhere.putAll(used);
            reportWithin(task, used, diagnostics);
        }
        Token port = anywhere.get(SystemResource.COM_1);
        Token network = anywhere.get(SystemResource.NETWORK);
        if (port != null && network != null) {
            diagnostics.advice(
                    port.at(),
                    "resource conflict: Com1 and the network (" + place(network)
                            + ") are the same hardware, so the chip can use only one of them");
        }
    }

    private static void reportWithin(Routine task, Map<SystemResource, Token> used, Diagnostics diagnostics) {
        for (Map.Entry<SystemResource, Token> use : used.entrySet()) {
            for (SystemResource disturbed : use.getKey().disturbs()) {
                Token other = used.get(disturbed);
                if (other != null) {
                    diagnostics.advice(
                            use.getValue().at(),
                            "resource conflict: on the chip, " + use.getValue().text() + " may disturb "
                                    + disturbed.title() + " (" + place(other) + "), which the task " + task.name()
                                    + " also uses");
                }
            }
        }
    }

    private static String place(Token use) {
        return use.text() + " at " + use.at().file().baseName() + ":" + use.at().line();
    }
}

package dev.bcl.frontend.bcl.lowering;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.frontend.bcl.syntax.Edition;
import dev.bcl.frontend.bcl.syntax.Statement;
import dev.bcl.frontend.bcl.syntax.Token;
import dev.bcl.frontend.flow.FlowBuilder;
import dev.bcl.frontend.source.Diagnostics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The numbered lines of a program, each with the block that it starts. */
final class Labels {
    private static final int DEVICE_LABELS = 1000;

    private final Map<Integer, Token> defined = new HashMap<>();
    private final Map<Integer, Integer> blocks = new HashMap<>();
    private final Diagnostics diagnostics;
    private final FlowBuilder flow;

    Labels(Edition edition, List<Statement> statements, FlowBuilder flow, Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
        this.flow = flow;
        for (Statement statement : statements) {
            if (!(statement.form() instanceof Statement.Label)) {
                continue;
            }
            Token label = statement.first();
            Token earlier = defined.putIfAbsent(label.value(), label);
            if (earlier != null) {
                diagnostics.error(
                        label.at(),
                        BclErrors.DUPLICATE_LABEL,
                        "label " + label.value() + " is already used at " + earlier.at());
                continue;
            }
            blocks.put(label.value(), flow.reserve(label.at()));
            if (label.value() < 1 || label.value() > edition.maxLabel) {
                diagnostics.warning(label.at(), "the device takes labels from 1 to " + edition.maxLabel);
            }
            if (defined.size() == DEVICE_LABELS + 1) {
                diagnostics.warning(label.at(), "the device holds only " + DEVICE_LABELS + " labels");
            }
        }
    }

    /** The block of a label that is defined or jumped to. If there is none, that is reported. */
    int block(Token label) {
        Integer block = blocks.get(label.value());
        if (block != null) {
            return block;
        }
        diagnostics.error(label.at(), BclErrors.UNDEFINED_LABEL, "there is no label " + label.value());
        return flow.reserve(label.at());
    }
}

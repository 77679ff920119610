package dev.bcl.frontend.bcl.tok;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A TOK has lost its labels, so each line that is jumped to gets its line number as a label. */
final class Labels {
    private final Map<Integer, Integer> lineAt = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    Labels(List<Decoder.Line> lines) {
        for (int i = 0; i < lines.size(); i++) {
            lineAt.put(lines.get(i).offset(), i + 1);
        }
    }

    /** The label for a code offset. */
    int of(int offset) {
        Integer line = lineAt.get(offset);
        if (line == null) {
            throw TokException.damaged("a jump leads to offset " + offset + ", where no line starts");
        }
        used.add(line);
        return line;
    }

    boolean marks(int line) {
        return used.contains(line);
    }
}

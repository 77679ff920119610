package dev.bcl.tools.scenario;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.program.Effect;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Exprs;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.code.LineHits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/** How often each line of BASIC that holds a statement has run, over any number of scenarios. */
public final class Coverage {
    private static final String HITS = LineHits.class.getName().replace('.', '/');
    private static final Builtin HIT = new Builtin(
            ".hit",
            List.of(Type.INT),
            Type.VOID,
            Effect.PURE,
            true,
            new Builtin.Linkage(HITS, "hit", "(I)V", false, HITS),
            "",
            "",
            "");

    private record Line(Path file, int number) {}

    /** Each statement has a probe, and a line counts as often as its most executed statement. */
    private final List<Line> probes = new ArrayList<>();

    private final Map<Path, NavigableMap<Integer, Long>> counts = new TreeMap<>();

    /** The program with a probe at the start of each statement. */
    Program instrument(Program program) {
        program.unreachable().forEach(this::line);
        List<Procedure> procedures = new ArrayList<>();
        for (Procedure procedure : program.procedures()) {
            procedures.add(procedure.withBlocks(
                    procedure.blocks().stream().map(this::probed).toList()));
        }
        return program.withProcedures(procedures);
    }

    private Block probed(Block block) {
        if (block.cost() == 0) {
            return block;
        }
        List<Stmt> statements = new ArrayList<>(block.statements());
        statements.add(0, new Stmt.Evaluate(block.at(), new Expr.Invoke(HIT, List.of(Exprs.of(probes.size())))));
        probes.add(line(block.at()));
        return block.withStatements(statements);
    }

    private Line line(Position at) {
        Line line = new Line(
                at.file()
                        .path()
                        .orElse(Path.of(at.file().name()))
                        .toAbsolutePath()
                        .normalize(),
                at.line());
        counts.computeIfAbsent(line.file, file -> new TreeMap<>()).putIfAbsent(line.number, 0L);
        return line;
    }

    /** Adds the hits of the programs that were instrumented since the last call. */
    void add(LineHits hits) {
        Map<Line, Long> busiest = new HashMap<>();
        for (int probe = 0; probe < probes.size(); probe++) {
            busiest.merge(probes.get(probe), hits.count(probe), Math::max);
        }
        busiest.forEach((line, count) -> requireNonNull(counts.get(line.file)).merge(line.number, count, Long::sum));
        probes.clear();
    }

    /** A line for each file, with the lines that never ran, and one for all. Paths are shown from a folder. */
    public List<String> summary(Path folder) {
        List<String> lines = new ArrayList<>();
        counts.forEach((file, hits) -> {
            String missed = missed(hits);
            lines.add(share(List.copyOf(hits.values())) + "  "
                    + (file.startsWith(folder) ? folder.relativize(file) : file)
                    + (missed.isEmpty() ? "" : "  not run: " + missed));
        });
        lines.add(share(counts.values().stream()
                        .flatMap(hits -> hits.values().stream())
                        .toList()) + "  in all");
        return lines;
    }

    private static String share(List<Long> hits) {
        long run = hits.stream().filter(count -> count > 0).count();
        return String.format(
                Locale.ROOT, "%3d%% %4d/%-4d lines", hits.isEmpty() ? 100 : 100 * run / hits.size(), run, hits.size());
    }

    private static String missed(NavigableMap<Integer, Long> hits) {
        StringJoiner runs = new StringJoiner(", ");
        Integer first = null;
        for (Map.Entry<Integer, Long> line : hits.entrySet()) {
            first = first == null && line.getValue() == 0 ? line.getKey() : first;
            Map.Entry<Integer, Long> next = hits.higherEntry(line.getKey());
            if (first != null && (next == null || next.getValue() > 0)) {
                runs.add(first.equals(line.getKey()) ? first.toString() : first + "-" + line.getKey());
                first = null;
            }
        }
        return runs.toString();
    }

    /** In the tracefile format of LCOV. */
    public String lcov() {
        StringBuilder out = new StringBuilder();
        counts.forEach((file, hits) -> {
            out.append("TN:\nSF:").append(file).append('\n');
            hits.forEach((line, count) ->
                    out.append("DA:").append(line).append(',').append(count).append('\n'));
            out.append("LF:")
                    .append(hits.size())
                    .append("\nLH:")
                    .append(hits.values().stream().filter(count -> count > 0).count())
                    .append("\nend_of_record\n");
        });
        return out.toString();
    }
}

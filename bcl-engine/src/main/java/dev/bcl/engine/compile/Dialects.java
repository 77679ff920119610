package dev.bcl.engine.compile;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.index.DialectIndex;
import dev.bcl.engine.index.TargetSpec;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.frontend.dialect.Dialect;
import dev.bcl.frontend.dialect.TargetHints;
import dev.bcl.frontend.source.SourceFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The front ends, and how one of them and a target are chosen for a file. */
public final class Dialects {
    private static final List<Dialect> ALL = DialectIndex.all();

    /** What a file is compiled as, and for. */
    record Choice(Dialect dialect, TargetSpec target) {}

    private Dialects() {}

    public static List<Dialect> all() {
        return ALL;
    }

    /** The dialect whose archive format claims a path, if it is not plain source. */
    static Optional<Dialect> deployedAs(Path file) {
        for (Dialect dialect : ALL) {
            if (dialect.archives().isPresent() && dialect.archives().get().claims(file)) {
                return Optional.of(dialect);
            }
        }
        return Optional.empty();
    }

    /** The archive format that claims a path, if it is not plain source. */
    public static Optional<ArchiveFormat> archiveFormat(Path file) {
        return deployedAs(file).flatMap(Dialect::archives);
    }

    /** Either name may be empty, and is then worked out. */
    static Choice choose(SourceFile file, String dialectName, String targetName, List<TargetSpec> targets) {
        TargetSpec named = null;
        List<String> targetNames = new ArrayList<>();
        for (TargetSpec target : targets) {
            named = target.name().equalsIgnoreCase(targetName) ? target : named;
            targetNames.add(target.name());
        }
        if (named == null && !targetName.isEmpty()) {
            throw unknown("target", targetName, targetNames);
        }
        Dialect dialect = !dialectName.isEmpty()
                ? named(dialectName)
                : named != null ? named(named.dialects().get(0)) : detect(file);
        if (named != null && !named.dialects().contains(dialect.id())) {
            throw new UsageException("the target " + named.name() + " runs " + String.join(" and ", named.dialects())
                    + ", not " + dialect.id());
        }
        TargetSpec target = named != null ? named : usualTarget(file, dialect, targets);
        target.requireFamily();
        return new Choice(dialect, target);
    }

    /** The dialect's preferred target, unless that lacks what the program needs and another has it. */
    private static TargetSpec usualTarget(SourceFile file, Dialect dialect, List<TargetSpec> targets) {
        Set<String> needed = dialect instanceof TargetHints hints ? hints.neededFeatures(file) : Set.of();
        TargetSpec chosen = null;
        for (TargetSpec target : targets) {
            if (target.dialects().contains(dialect.id())
                    && target.features().containsAll(needed)
                    && (chosen == null || (target.preferred() && !chosen.preferred()))) {
                chosen = target;
            }
        }
        return requireNonNull(chosen, "a preferred target");
    }

    private static Dialect named(String name) {
        for (Dialect dialect : ALL) {
            if (dialect.id().equalsIgnoreCase(name)) {
                return dialect;
            }
        }
        throw unknown("dialect", name, ALL.stream().map(Dialect::id).toList());
    }

    private static Dialect detect(SourceFile file) {
        List<Dialect> best = new ArrayList<>();
        int strongest = -1;
        for (Dialect dialect : ALL) {
            int evidence = dialect.evidence(file);
            if (evidence > strongest) {
                best.clear();
                strongest = evidence;
            }
            if (evidence == strongest) {
                best.add(dialect);
            }
        }
        if (best.size() > 1) {
            throw new UsageException(
                    file.name() + " could be " + best.stream().map(Dialect::id).collect(Collectors.joining(" or "))
                            + "; say which with --dialect or --target");
        }
        return best.get(0);
    }

    private static UsageException unknown(String what, String name, List<String> known) {
        return new UsageException("unknown " + what + " '" + name + "': there are " + String.join(", ", known)
                + Spelling.suggest(name, known));
    }
}

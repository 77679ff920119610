package dev.bcl.engine.index;

import dev.bcl.base.failures.UsageException;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;

/**
 * A target as its {@link TargetInfo} describes it, and the class that implements it.
 *
 * @param equipment the class of a user's target, which is wired to a built-in one; otherwise empty
 */
public record TargetSpec(
        String name,
        String className,
        String title,
        List<String> dialects,
        boolean preferred,
        List<String> features,
        int tokensPerSecond,
        String equipment) {
    /** Where the index of targets is. */
    public static final String INDEX = "META-INF/bcl/targets.tsv";

    /** The package that holds a package for each family, named as its artifact ends. */
    private static final String FAMILIES = "dev.bcl.hal.";

    /** The targets that are built in, by name. */
    public static List<TargetSpec> all() {
        List<TargetSpec> targets = new ArrayList<>();
        for (String[] row : Table.read(INDEX)) {
            targets.add(parse(row));
        }
        return targets;
    }

    static TargetSpec of(Class<?> type) {
        TargetInfo info = type.getAnnotation(TargetInfo.class);
        return new TargetSpec(
                info.name(),
                type.getName(),
                info.title(),
                List.of(info.dialects()),
                info.preferred(),
                List.of(info.features()),
                info.tokensPerSecond(),
                "");
    }

    public static TargetSpec parse(String[] row) {
        return new TargetSpec(
                row[0],
                row[1],
                row[2],
                Table.words(row[3]),
                Boolean.parseBoolean(row[4]),
                Table.words(row[5]),
                Integer.parseInt(row[6]),
                row[7]);
    }

    public String[] row() {
        return new String[] {
            name,
            className,
            title,
            String.join(" ", dialects),
            Boolean.toString(preferred),
            String.join(" ", features),
            Integer.toString(tokensPerSecond),
            equipment
        };
    }

    /**
     * Checks that the host has not excluded the target's family, each of which is an artifact of its own.
     *
     * @throws UsageException if it has
     */
    public void requireFamily() {
        try {
            Class.forName(className, false, TargetSpec.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            String artifact = "dev.bcl:bcl-hal-"
                    + className.substring(FAMILIES.length(), className.indexOf('.', FAMILIES.length()));
            throw new UsageException(
                    "the target " + name + " needs " + artifact
                            + ", which is not on the class path or the module path; remove its exclusion from the dependency on bcl-engine");
        }
    }

    public Target instantiate(ClassLoader loader) {
        try {
            return Class.forName(className, true, loader)
                    .asSubclass(Target.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make the target " + name, e);
        }
    }

    public long nanosPerToken() {
        return tokensPerSecond == 0 ? 0 : Machine.SECOND / tokensPerSecond;
    }

    /** This target under another name, with a user's equipment. */
    public TargetSpec equipped(String otherName, String otherTitle, String equipmentClass) {
        return new TargetSpec(
                otherName,
                className,
                otherTitle.isEmpty() ? title + " with equipment" : otherTitle.replaceAll("\\s", " "),
                dialects,
                false,
                features,
                tokensPerSecond,
                equipmentClass);
    }
}

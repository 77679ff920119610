package dev.bcl.engine.index;

import dev.bcl.base.failures.UsageException;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A target as its {@link TargetInfo} describes it, and the class that implements it.
 *
 * @param options the keys of its {@link Target#options}
 * @param steps the keys of its {@link Target#steps}
 * @param optionFields the declarations of its {@link FamilyOption}s, kept as the index has them until they are needed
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
        String equipment,
        List<String> options,
        List<String> steps,
        List<String> optionFields) {
    private static final int FIELDS_PER_OPTION = 6;

    /** The package that holds a package for each family, named as its artifact ends. */
    private static final String FAMILIES = "dev.bcl.hal.";

    static TargetSpec of(Class<?> type) {
        TargetInfo info = type.getAnnotation(TargetInfo.class);
        Target target = instantiate(type.getName());
        List<String> fields = new ArrayList<>();
        for (OptionSpec option : target.options()) {
            if (option instanceof FamilyOption own) {
                String traits = own.traits().stream().map(Trait::name).collect(Collectors.joining(" "));
                fields.addAll(List.of(own.key(), own.value(), own.help(), traits, own.dialect(), own.refusal()));
            }
        }
        return new TargetSpec(
                info.name(),
                type.getName(),
                info.title(),
                List.of(info.dialects()),
                info.preferred(),
                List.of(info.features()),
                info.tokensPerSecond(),
                "",
                target.options().stream().map(OptionSpec::key).toList(),
                target.steps().stream().map(StepKind::key).toList(),
                fields);
    }

    public static TargetSpec parse(String[] row) {
        return new TargetSpec(
                row[0],
                row[1],
                row[2],
                IndexFile.words(row[3]),
                Boolean.parseBoolean(row[4]),
                IndexFile.words(row[5]),
                Integer.parseInt(row[6]),
                row[7],
                IndexFile.words(row[8]),
                IndexFile.words(row[9]),
                List.of(row).subList(10, row.length));
    }

    public String[] row() {
        List<String> row = new ArrayList<>(List.of(
                name,
                className,
                title,
                String.join(" ", dialects),
                Boolean.toString(preferred),
                String.join(" ", features),
                Integer.toString(tokensPerSecond),
                equipment,
                String.join(" ", options),
                String.join(" ", steps)));
        row.addAll(optionFields);
        return row.toArray(new String[0]);
    }

    /** Those of its options that its family declares. */
    public List<FamilyOption> familyOptions() {
        List<FamilyOption> declared = new ArrayList<>();
        for (int i = 0; i < optionFields.size(); i += FIELDS_PER_OPTION) {
            List<String> fields = optionFields.subList(i, i + FIELDS_PER_OPTION);
            List<Trait> traits = new ArrayList<>();
            for (String trait : IndexFile.words(fields.get(3))) {
                traits.add(Trait.valueOf(trait));
            }
            declared.add(new FamilyOption(
                    fields.get(0), fields.get(1), fields.get(2), traits, fields.get(4), fields.get(5)));
        }
        return declared;
    }

    public boolean has(OptionSpec option) {
        return !option.is(Trait.PER_TARGET) || options.contains(option.key());
    }

    boolean hasFamily() {
        try {
            Class.forName(className, false, TargetSpec.class.getClassLoader());
            return true;
        } catch (ClassNotFoundException e) {
            return false;
        }
    }

    /**
     * Checks that the host has not excluded the target's family, each of which is an artifact of its own.
     *
     * @throws UsageException if it has
     */
    public void requireFamily() {
        if (!hasFamily()) {
            String artifact = "dev.bcl:bcl-hal-"
                    + className.substring(FAMILIES.length(), className.indexOf('.', FAMILIES.length()));
            throw new UsageException(
                    "the target " + name + " needs " + artifact
                            + ", which is not on the class path or the module path; remove its exclusion from the dependency on bcl-engine");
        }
    }

    /** Throws as {@link #requireFamily} does. */
    public Target instantiate() {
        requireFamily();
        return instantiate(className);
    }

    private static Target instantiate(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Target.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot make the target " + className, e);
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
                equipmentClass,
                options,
                steps,
                optionFields);
    }
}

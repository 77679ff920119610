package dev.bcl.tools.jar;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.RunOptions;
import dev.bcl.engine.run.DeviceFactory;
import dev.bcl.engine.run.Terminal;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Fields;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.runtime.outside.OutsideException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** What the maker of a jar should know about the options that go into it. */
public final class JarWarnings {
    private static final Set<OptionSpec> WIRING = Set.of(Option.LINKS, Option.BINDINGS, Option.HOST);

    private JarWarnings() {}

    public static List<String> of(Translation program, List<Setting> defaults) {
        RunOptions options = new RunOptions(defaults);
        List<String> warnings = new ArrayList<>();
        for (FamilyOption option : program.target().familyOptions()) {
            if (option.is(Trait.PROGRAM_FILE) && program.target().instantiate().holdsPasswords(option.key(), options)) {
                String flag = "--" + option.key();
                warnings.add(readable("the passwords of its " + flag + " file", "give " + flag + " when you run it"));
            }
        }
        if (options.text(Option.PASSWORD).isPresent()) {
            warnings.add(readable("its --password", "set BCL_PASSWORD when you run it"));
        }
        if (options.all(Option.LINKS).stream().anyMatch(link -> new Fields(link).has("password"))) {
            warnings.add(readable("the password of a link", "use password-file or password-env"));
        }
        if (options.text(Option.LINKS).isPresent()
                || options.text(Option.BINDINGS).isPresent()) {
            // It is no error, since the options of a run can add what is missing: a link, a tag list, a password.
            refusal(program, defaults)
                    .ifPresent(why -> warnings.add("bcl: warning: the jar will not start as it is: " + why));
        }
        return warnings;
    }

    private static String readable(String what, String otherWay) {
        return "bcl: warning: whoever has the jar can read " + what + "; to avoid that, " + otherWay;
    }

    /** Builds the device on the virtual clock, where its bindings are checked and reach nothing. */
    private static Optional<String> refusal(Translation program, List<Setting> defaults) {
        List<Setting> settings = new ArrayList<>(List.of(Setting.of(Option.CLOCK, "virtual")));
        defaults.stream()
                .filter(setting ->
                        WIRING.contains(setting.option()) || setting.option().is(Trait.PROGRAM_FILE))
                .forEach(settings::add);
        Terminal silent = new Terminal(
                InputStream.nullInputStream(), OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
        try {
            new DeviceFactory(program.load(), new RunOptions(settings))
                    .build(silent, silent, Optional.empty())
                    .close();
            return Optional.empty();
        } catch (UsageException | OutsideException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}

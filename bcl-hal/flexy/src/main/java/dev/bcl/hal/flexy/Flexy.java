package dev.bcl.hal.flexy;

import dev.bcl.base.text.Encodings;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.settings.Configuration;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.settings.TagSetup;
import dev.bcl.hal.flexy.steps.MessageSteps;
import dev.bcl.hal.flexy.steps.OutboxSteps;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.LibraryNeed;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.services.Services;
import dev.bcl.hal.io.steps.StepKind;
import dev.bcl.hal.io.steps.TargetStep;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/** An eWON Flexy. Its maker publishes no speed for its BASIC, so this one is a choice. */
@TargetInfo(
        name = "flexy",
        title = "eWON Flexy gateway",
        dialects = "ewon",
        preferred = true,
        features = {},
        tokensPerSecond = 100_000)
public final class Flexy implements Target {
    private static final String TAGS = "tags";
    private static final String CONFIG = "config.txt";
    private static final LazyPattern SECTION = new LazyPattern("(?im)^:(System|TagList|UserList)\\s*$");

    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        return new FlexyBoard(machine, wiring, changes);
    }

    @Override
    public List<OptionSpec> options() {
        return List.of(
                Option.FILES,
                Option.SERIAL,
                Option.PORT,
                Option.HOST,
                Option.PASSWORD,
                Services.ESCAPE_HTML,
                FamilyOption.of(
                        TAGS,
                        "FILE",
                        "a Flexy's tag list (var_lst.txt or .csv) or its config.txt",
                        Trait.PROGRAM_FILE,
                        Trait.RECORDED_PATH));
    }

    @Override
    public List<StepKind<TargetStep>> steps() {
        return Stream.concat(MessageSteps.KINDS.stream(), OutboxSteps.KINDS.stream())
                .toList();
    }

    @Override
    public Optional<Set<String>> declaredPoints(TargetOptions options) {
        Configuration given = ConfigFiles.chosen(options);
        return given.listed()
                ? Optional.of(
                        new TreeSet<>(given.tags().stream().map(TagSetup::name).toList()))
                : Optional.empty();
    }

    /** The whole configuration, or else a tag list. Any other program may have a config.txt too, so its content decides. */
    @Override
    public Optional<ProjectConfig> projectConfig(Function<String, Optional<byte[]>> beside) {
        for (String name : List.of(CONFIG, "var_lst.txt", "var_lst.csv")) {
            Optional<byte[]> content = beside.apply(name);
            if (content.isPresent()
                    && (!name.equals(CONFIG)
                            || SECTION.matcher(Encodings.decode(content.get())).find())) {
                return Optional.of(
                        new ProjectConfig(TAGS, name, Set.of(CONFIG, "comcfg.txt", "var_lst.txt", "var_lst.csv")));
            }
        }
        return Optional.empty();
    }

    @Override
    public String embed(String option, TargetOptions options) {
        return ConfigFiles.inline(ConfigFiles.chosen(options));
    }

    @Override
    public boolean holdsPasswords(String option, TargetOptions options) {
        Configuration given = ConfigFiles.chosen(options);
        return Stream.concat(Stream.of(given.system(), given.communication()), given.users().stream())
                .flatMap(block -> block.entrySet().stream())
                .anyMatch(field ->
                        Settings.isSecret(field.getKey()) && !field.getValue().isBlank());
    }

    @Override
    public List<LibraryNeed> libraryNeeds() {
        // The mail library finds this part of itself as a service.
        String mailcap = "org/eclipse/angus/activation/MailcapRegistryProviderImpl";
        return List.of(
                LibraryNeed.paths("org/sqlite/SQLiteJDBCLoader", "org/sqlite/native/", "sqlite-jdbc.properties"),
                LibraryNeed.paths("jakarta/mail/Session", "jakarta/mail/"),
                LibraryNeed.paths(
                        "org/eclipse/angus/mail/smtp/SMTPTransport",
                        "org/eclipse/angus/mail/handlers/",
                        "org/eclipse/angus/mail/util/",
                        "META-INF/services/jakarta.mail.util.",
                        "META-INF/mailcap",
                        "META-INF/javamail.default.address.map",
                        "META-INF/javamail.charset.map"),
                LibraryNeed.classes("jakarta/activation/DataHandler", mailcap),
                LibraryNeed.paths(
                        mailcap, "META-INF/services/jakarta.activation.spi.Mailcap", "META-INF/mailcap.default"));
    }
}

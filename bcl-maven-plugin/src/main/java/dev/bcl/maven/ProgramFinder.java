package dev.bcl.maven;

import dev.bcl.base.failures.UsageException;
import dev.bcl.base.text.Spelling;
import dev.bcl.engine.compile.Translation;
import dev.bcl.engine.options.Arguments;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.options.Setting;
import dev.bcl.tools.project.ProgramFolder;
import dev.bcl.tools.project.ProjectLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/** Finds the programs of a project, and gives each its name and settings. */
final class ProgramFinder {
    /** The devices prescribe these file names, so they do not tell programs apart. */
    private static final Set<String> GENERIC = Set.of("program", "barionet", "main");

    private final Path base;
    private final Path root;
    private final String packageName;
    private final String dialect;
    private final String target;
    private final boolean lenient;

    ProgramFinder(Path base, Path root, String packageName, String dialect, String target, boolean lenient) {
        if (!SourceVersion.isName(packageName)) {
            throw new UsageException("<packageName>: '" + packageName + "' is not a Java package");
        }
        this.root = root.toAbsolutePath().normalize();
        this.base = base;
        this.packageName = packageName;
        this.dialect = dialect;
        this.target = target;
        this.lenient = lenient;
    }

    List<ProjectProgram> find(List<ProgramSettings> configured, List<String> excludes) {
        List<PathMatcher> excluded = excludes.stream()
                .map(glob -> root.getFileSystem().getPathMatcher("glob:" + glob))
                .toList();
        List<ProjectProgram> sources = new ArrayList<>();
        for (ProgramSettings settings : configured) {
            Path file = ProjectLayout.inSources(root, Path.of(settings.source))
                    .filter(Files::isRegularFile)
                    .orElseThrow(() -> missing(settings.source));
            sources.add(source(file.normalize(), settings));
        }
        for (Path file : ProjectLayout.programs(root)) {
            if (sources.stream().noneMatch(source -> source.file().equals(file))
                    && excluded.stream().noneMatch(glob -> glob.matches(root.relativize(file)))) {
                sources.add(source(file, new ProgramSettings()));
            }
        }
        Map<String, ProjectProgram> byClass = new HashMap<>();
        for (ProjectProgram source : sources) {
            ProjectProgram other = byClass.put(source.className().toLowerCase(Locale.ROOT), source);
            if (other != null) {
                throw new UsageException(other.file() + " and " + source.file() + " would both be called "
                        + source.name() + "; give one a <name> under <programs>");
            }
        }
        return sources;
    }

    private UsageException missing(String source) {
        List<String> known = ProjectLayout.programs(root).stream()
                .map(file -> root.relativize(file).toString())
                .toList();
        return new UsageException(
                "<program>: there is no <source> '" + source + "' in " + root + Spelling.suggest(source, known));
    }

    private ProjectProgram source(Path file, ProgramSettings settings) {
        String stem = file.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Path folder = file.resolveSibling("");
        String name = !settings.name.isEmpty()
                ? settings.name
                : GENERIC.contains(stem.toLowerCase(Locale.ROOT)) && !folder.equals(root)
                        ? folder.getFileName().toString()
                        : stem;
        // A program that names its own dialect or target takes neither from the project, since the two must fit.
        boolean own = !settings.dialect.isEmpty() || !settings.target.isEmpty();
        List<Setting> defaults = new ArrayList<>(ProgramFolder.settings(file));
        defaults.addAll(runOptions(
                settings.options.stream()
                        .flatMap(option -> words(option).stream())
                        .toList(),
                base));
        List<Setting> language = Stream.concat(
                        Stream.of(
                                Setting.of(Option.DIALECT, own ? settings.dialect : dialect),
                                Setting.of(Option.TARGET, own ? settings.target : target),
                                Setting.of(Option.LENIENT, lenient ? "true" : "")),
                        defaults.stream()
                                .filter(setting ->
                                        setting.option().is(Trait.PROGRAM_FILE) || setting.option() == Option.LENIENT))
                .filter(setting -> !setting.value().isEmpty())
                .toList();
        return new ProjectProgram(
                file,
                name.replaceAll("[^\\w.-]+", "-"),
                packageName + "." + Translation.javaName(name),
                language,
                defaults);
    }

    /** Reads options of {@code bcl run}, less those that the build itself settles. Their paths start from a folder. */
    static List<Setting> runOptions(List<String> words, Path base) {
        Arguments arguments =
                new Arguments(words, option -> !option.is(Trait.BUILD_TIME) || option == Option.VERBOSE, List.of());
        if (!arguments.operands().isEmpty()) {
            throw new UsageException(
                    "'" + arguments.operands().get(0) + "' is not an option; quote a value that has spaces");
        }
        return arguments.settings().stream()
                .map(setting -> new Setting(
                        setting.option(), setting.value(), setting.origin(), base.resolve(setting.folder())))
                .toList();
    }

    /** Splits at spaces outside quotes. */
    static List<String> words(String line) {
        return Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+")
                .matcher(line)
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }
}

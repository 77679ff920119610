package dev.bcl.stress.fuzz;

import java.io.File;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Something that reads users' files. */
enum Reader {
    BCL(768, "frontend"),
    EWON(768, "frontend"),
    BASICX(768, "frontend"),
    BEPI(512, "frontend"),
    PREPROCESSOR(384, "frontend.bcl frontend.source"),
    TOK(1024, "frontend.bcl.tok"),
    COB(1024, "base.barix"),
    TAG_LIST(1024, "hal.flexy.config hal.flexy.settings"),
    EXPORT(192, "hal.flexy.exports hal.flexy.services"),
    BARIX_PAGE(384, "hal.barix.web"),
    FLEXY_PAGE(384, "hal.flexy.servers runtime.ewon.script");

    /** The longest input that Jazzer makes. Short ones reach the same code sooner. */
    final int maxLength;

    /** The packages, below {@code dev.bcl}, whose coverage guides Jazzer. */
    private final String packages;

    Reader(int maxLength, String packages) {
        this.maxLength = maxLength;
        this.packages = packages;
    }

    /** As Jazzer takes them. */
    String watched() {
        return Stream.of(packages.split(" ", 0))
                .map(name -> "dev.bcl." + name + ".**")
                .collect(Collectors.joining(File.pathSeparator));
    }

    String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean isBinary() {
        return this == TOK || this == COB;
    }

    /** The dialect whose words its input can hold. */
    Optional<String> dialect() {
        return switch (this) {
            case BCL, EWON, BASICX, BEPI -> Optional.of(key());
            case FLEXY_PAGE -> Optional.of("ewon");
            default -> Optional.empty();
        };
    }
}

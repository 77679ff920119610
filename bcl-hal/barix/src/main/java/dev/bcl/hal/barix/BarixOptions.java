package dev.bcl.hal.barix;

import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.hal.io.services.Services;
import dev.bcl.hal.io.state.FileSources;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.state.FileTree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** The options that several Barix targets have. */
final class BarixOptions {
    private static final String SHARE = "share";
    private static final String SYSLOG = "syslog";
    private static final int SYSLOG_PORT = 514;

    private BarixOptions() {}

    /** Those of every Barix target, and some more. */
    static List<OptionSpec> commonAnd(OptionSpec... more) {
        List<OptionSpec> options = new ArrayList<>(List.of(
                Option.FILES,
                Option.SERIAL,
                Option.PORT,
                Option.HOST,
                Option.PASSWORD,
                Services.ESCAPE_HTML,
                FamilyOption.of(
                                SHARE,
                                "HOST/SHARE=DIR",
                                "the folder that stands for a network share",
                                Trait.REPEATS,
                                Trait.NAMED_FOLDER)
                        .onlyIn("bcl-2004"),
                FamilyOption.of(
                        SYSLOG,
                        "HOST[:PORT]|device",
                        "also send the log over UDP; 'device' takes the address from its setup",
                        Trait.HOST_AND_PORT)));
        options.addAll(List.of(more));
        return options;
    }

    /** For the targets with an SNMP agent. */
    static OptionSpec community() {
        return FamilyOption.of("community", "NAME", "the SNMP community (default public and private)", Trait.SECRET);
    }

    /** The host folders that {@code --share} names, by {@code host/share} in lower case. */
    static Map<String, FileTree> shares(TargetOptions options) {
        Map<String, FileTree> shares = new HashMap<>();
        for (String share : options.values(SHARE)) {
            int equals = share.indexOf('=');
            shares.put(
                    share.substring(0, equals).strip().replace('\\', '/').toLowerCase(Locale.ROOT),
                    FileSources.writableFolder(options.path(SHARE, share, share.substring(equals + 1))));
        }
        return shares;
    }

    /** Where {@code --syslog} sends the log. The address 0.0.0.0 stands for the one that the device is set up with. */
    static Optional<Endpoint> syslog(Wiring wiring) {
        Optional<String> syslog = wiring.targetOptions().value(SYSLOG);
        return syslog.isPresent() ? Optional.of(syslogHost(wiring, syslog.get())) : Optional.empty();
    }

    private static Endpoint syslogHost(Wiring wiring, String value) {
        int colon = value.indexOf(':');
        String host = colon < 0 ? value : value.substring(0, colon);
        Optional<Ipv4> found = host.equals("device")
                ? Optional.of(Ipv4.ANY)
                : wiring.network().resolve(host).join();
        return new Endpoint(
                found.orElseThrow(
                        () -> wiring.targetOptions().wrong(SYSLOG, value, "the host " + host + " is unknown")),
                colon < 0
                        ? SYSLOG_PORT
                        : Integer.parseInt(value.substring(colon + 1).strip()));
    }
}

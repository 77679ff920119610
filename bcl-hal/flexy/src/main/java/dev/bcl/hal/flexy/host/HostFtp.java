package dev.bcl.hal.flexy.host;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.flexy.outside.FtpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.outside.Network;
import java.util.concurrent.CompletableFuture;

/** Moves the script's files to and from a real FTP server. */
record HostFtp(Network network, BackgroundJobs background) implements FtpService {
    @Override
    public CompletableFuture<Integer> put(Place place, String content) {
        check(place);
        return background.run("PUTFTP to " + place.server(), timeout -> {
            try (FtpCall call = new FtpCall(network, place, timeout)) {
                call.store(content.getBytes(ISO_8859_1));
                return Outcomes.DONE;
            }
        });
    }

    @Override
    public CompletableFuture<Download> get(Place place) {
        check(place);
        return background.run(
                "GETFTP from " + place.server(),
                timeout -> {
                    try (FtpCall call = new FtpCall(network, place, timeout)) {
                        return new Download(Outcomes.DONE, new String(call.retrieve(Texts.MAX_LENGTH), ISO_8859_1));
                    }
                },
                outcome -> new Download(outcome, ""));
    }

    private static void check(Place place) {
        if (place.server().host().isBlank()) {
            throw Errors.failed("no FTP server is named, and the setting FtpServer is empty");
        }
        if ((place.server().user() + place.server().password()).chars().anyMatch(c -> c < ' ')) {
            throw Errors.invalid("an FTP login cannot hold a line break");
        }
    }
}

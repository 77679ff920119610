package dev.bcl.hal.flexy.host;

import dev.bcl.hal.flexy.history.History;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.SyncService;
import dev.bcl.hal.flexy.settings.FieldBlocks;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.runtime.ewon.script.DeviceClock;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** NTPSYNC, DYNDNS and DMSYNC. */
record HostSync(
        Machine machine,
        Network network,
        State state,
        Settings settings,
        DeviceClock clock,
        History history,
        Tags tags,
        HostHttp http,
        BackgroundJobs background)
        implements SyncService {
    private static final String RECORD = "flexy-data-sync";
    private static final int MAX_ROWS = 100_000;

    @Override
    public CompletableFuture<Integer> synchronize(Kind kind) {
        String setting = switch (kind) {
            case NTPSYNC -> "NtpServerAddr";
            case DYNDNS -> "DynDnsUrl";
            case DMSYNC -> "DMSyncUrl";
        };
        String place = settings.system().get(setting).strip();
        if (place.isEmpty()) {
            return background.refuse(kind + " needs the setting " + setting);
        }
        return switch (kind) {
            case NTPSYNC -> time(place);
            case DYNDNS -> http.call("DYNDNS", place, "", "");
            case DMSYNC -> data(place);
        };
    }

    private CompletableFuture<Integer> time(String host) {
        NtpCall call = new NtpCall(network, host, settings.system().number("NtpServerPort", 1, 0xFFFF, 123));
        return background.run("NTPSYNC with " + host, timeout -> {
            NtpCall.Reading reading = call.ask(timeout);
            machine.post(() -> clock.set(reading.now()));
            return Outcomes.DONE;
        });
    }

    /** Posts the logged values that the server has not taken yet. */
    private CompletableFuture<Integer> data(String url) {
        long after = Long.parseLong(FieldBlocks.read(state, RECORD).getOrDefault("last", "0"));
        StringBuilder text = new StringBuilder("\"TagName\";\"TimeInt\";\"Value\";\"IQuality\"\r\n");
        List<Long> numbers = new ArrayList<>();
        history.samples().read(after, Long.MIN_VALUE, Long.MAX_VALUE, (number, sample) -> {
            Tag tag = tags.withId(sample.tag());
            if (tag != null && numbers.size() < MAX_ROWS) {
                numbers.add(number);
                text.append("\"" + tag.name() + "\";" + sample.time() + ";"
                        + tag.type().showNumber(sample.value()) + ";" + sample.quality() + "\r\n");
            }
        });
        long last = numbers.isEmpty() ? after : numbers.get(numbers.size() - 1);
        return http.call("DMSYNC", url, "text/csv; charset=ISO-8859-1", text.toString())
                .thenApplyAsync(
                        outcome -> {
                            if (outcome == Outcomes.DONE) {
                                FieldBlocks.write(state, RECORD, Map.of("last", Long.toString(last)));
                            }
                            return outcome;
                        },
                        machine::post);
    }
}

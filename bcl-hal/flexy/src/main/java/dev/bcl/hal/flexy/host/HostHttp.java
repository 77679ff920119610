package dev.bcl.hal.flexy.host;

import dev.bcl.hal.flexy.outside.HttpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.RemoteServer;
import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.io.tls.Pem;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.outside.Network;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Makes the script's HTTP requests, and those to the addresses that the device is set up with. */
record HostHttp(Network network, Settings settings, Certificates certificates, BackgroundJobs background)
        implements HttpService {
    private static final int MAX_ANSWER_LENGTH = 1 << 20;

    @Override
    public CompletableFuture<Response> send(Request request) {
        Optional<RemoteServer> proxy = request.proxy() ? Optional.of(proxy()) : Optional.empty();
        List<Pem> trusted = request.secure() ? certificates.trusted() : List.of();
        return background.run(
                "HTTP to " + request.server(),
                timeout -> new HttpCall(network, request, proxy, timeout).make(trusted),
                Response::failure);
    }

    private RemoteServer proxy() {
        SettingFields fields = settings.communication();
        if (fields.get("ProxyHost").isBlank()) {
            throw Errors.failed("PROXY needs the setting ProxyHost of comcfg.txt");
        }
        return new RemoteServer(
                fields.get("ProxyHost").strip(),
                fields.number("ProxyPort", 1, 0xFFFF, 8080),
                fields.get("ProxyUsr"),
                fields.get("ProxyPass"));
    }

    /** Gets a URL, or posts a body to it, and gives one of the {@link Outcomes}. The URL may hold a secret. */
    CompletableFuture<Integer> call(String what, String url, String contentType, String body) {
        Request request = Request.to(
                body.isEmpty() ? "GET" : "POST",
                url,
                body.isEmpty() ? List.of() : List.of(new Field("Content-Type", contentType)),
                body,
                Optional.empty(),
                false,
                MAX_ANSWER_LENGTH);
        return send(request).thenApply(response -> {
            if (response.outcome() == Outcomes.DONE && response.verdict() != Outcomes.DONE) {
                var unused =
                        background.refuse(what + ": " + request.server() + " answers with status " + response.status());
            }
            return response.verdict();
        });
    }
}

package dev.bcl.hal.flexy.site;

import dev.bcl.hal.ftp.FtpServer;
import dev.bcl.hal.http.Guard;
import dev.bcl.hal.http.HttpError;
import dev.bcl.hal.http.HttpServer;
import dev.bcl.hal.services.Venue;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.device.Choices;
import dev.bcl.runtime.ewon.config.Settings;
import dev.bcl.runtime.ewon.tags.Alarms;
import dev.bcl.runtime.ewon.tags.Tags;
import java.util.Set;

/** A Flexy's web and FTP servers. Both always ask for a login. */
public final class Site {
    private static final String FORMS = "/rcgi.bin/";

    private final Settings settings;
    private final RootFiles root;
    private final Pages pages;
    private final Forms forms;

    public Site(Settings settings, RootFiles root, Tags tags, Alarms alarms, Choices choices) {
        this.settings = settings;
        this.root = root;
        boolean escapes = !choices.value("escape-html").orElse("").equalsIgnoreCase("false");
        pages = new Pages(root.files(), tags, root.exports(), root.queue(), escapes);
        forms = new Forms(tags, alarms, root.exports(), root.queue());
    }

    public void serveHttp(Venue venue) {
        Accounts accounts = Accounts.of(settings, venue);
        HttpServer.start(
                venue,
                Guard.of(
                        "eWON",
                        (user, password) -> accounts.admit(user, password).isPresent()),
                HttpServer.FORM_BYTES,
                exchange -> {
                    String[] login = Guard.login(
                                    exchange.request().header("authorization").orElse(""))
                            .split(":", 2);
                    route(new Visit(
                            exchange,
                            login[0],
                            accounts.admit(login[0], login[1]).orElse(Set.of())));
                });
    }

    private void route(Visit visit) {
        String path = visit.request().path();
        try {
            if (path.startsWith(FORMS)) {
                forms.serve(visit, path.substring(FORMS.length()));
            } else if (path.equals("/") || (path + "/").startsWith("/usr/")) {
                pages.serve(visit);
            } else {
                throw new HttpError(404, "the device serves /usr and " + FORMS);
            }
        } catch (Fault fault) {
            throw new HttpError(400, String.valueOf(fault.getMessage()));
        }
    }

    public void serveFtp(Venue venue) {
        Accounts accounts = Accounts.of(settings, venue);
        FtpServer.start(
                venue,
                (user, password) -> accounts.admit(user, password)
                        .filter(rights -> rights.contains(Right.FTP))
                        .map(rights -> new UserFiles(root, root.files(), rights)));
    }
}

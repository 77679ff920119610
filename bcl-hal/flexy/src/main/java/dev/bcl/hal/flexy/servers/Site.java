package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.ftp.FtpServer;
import dev.bcl.hal.io.http.Guard;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpServer;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.runtime.code.Fault;
import java.util.Set;

/** A Flexy's web and FTP servers. Both always ask for a login. */
public final class Site {
    private static final String FORMS = "/rcgi.bin/";

    private final Settings settings;
    private final RootFiles root;
    private final Pages pages;
    private final Forms forms;

    public Site(Settings settings, RootFiles root, Tags tags, Alarms alarms, TargetOptions targetOptions) {
        this.settings = settings;
        this.root = root;
        boolean escapes = !targetOptions.value("escape-html").orElse("").equalsIgnoreCase("false");
        pages = new Pages(root.files(), tags, root.exports(), root.queue(), escapes);
        forms = new Forms(tags, alarms, root.exports(), root.queue());
    }

    public void serveHttp(ServerContext context) {
        Accounts accounts = Accounts.of(settings, context);
        HttpServer.start(
                context,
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

    public void serveFtp(ServerContext context) {
        Accounts accounts = Accounts.of(settings, context);
        FtpServer.start(
                context,
                (user, password) -> accounts.admit(user, password)
                        .filter(rights -> rights.contains(Right.FTP))
                        .map(rights -> new UserFiles(root, root.files(), rights)));
    }
}

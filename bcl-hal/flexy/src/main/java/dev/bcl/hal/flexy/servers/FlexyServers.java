package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.settings.Settings;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.device.TargetOptions;
import dev.bcl.hal.io.ftp.FtpServer;
import dev.bcl.hal.io.http.HttpAuthenticator;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpServer;
import dev.bcl.hal.io.modbus.ModbusServer;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.machine.Reporter;
import java.util.Set;

/** Starts a Flexy's web, FTP and Modbus/TCP servers. The first two always ask for a login. */
public final class FlexyServers {
    private static final String FORMS = "/rcgi.bin/";

    private final Reporter reporter;
    private final Settings settings;
    private final Tags tags;
    private final DeviceFiles files;
    private final RootFiles root;
    private final WebPages pages;
    private final WebForms forms;

    public FlexyServers(
            Reporter reporter,
            Settings settings,
            Tags tags,
            Alarms alarms,
            DeviceFiles files,
            RootFiles root,
            Exports exports,
            RequestQueue queue,
            TargetOptions targetOptions) {
        this.reporter = reporter;
        this.settings = settings;
        this.tags = tags;
        this.files = files;
        this.root = root;
        boolean escapes = !targetOptions.value("escape-html").orElse("").equalsIgnoreCase("false");
        pages = new WebPages(files, tags, exports, queue, escapes);
        forms = new WebForms(tags, alarms, exports, queue);
    }

    public void serveModbus(ServerContext context) {
        PublishedTags published = new PublishedTags(tags, reporter);
        tags.listen(published);
        ModbusServer.start(context, published);
    }

    public void serveHttp(ServerContext context) {
        Accounts accounts = Accounts.of(settings, context);
        HttpServer.start(
                context,
                HttpAuthenticator.of(
                        "eWON",
                        (user, password) -> accounts.admit(user, password).isPresent()),
                HttpServer.FORM_BYTES,
                exchange -> {
                    String[] login = HttpAuthenticator.login(
                                    exchange.request().header("authorization").orElse(""))
                            .split(":", 2);
                    route(new UserRequest(
                            exchange,
                            login[0],
                            accounts.admit(login[0], login[1]).orElse(Set.of())));
                });
    }

    private void route(UserRequest request) {
        String path = request.http().path();
        try {
            if (path.startsWith(FORMS)) {
                forms.serve(request, path.substring(FORMS.length()));
            } else if (path.equals("/") || (path + "/").startsWith("/usr/")) {
                pages.serve(request);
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
                        .map(rights -> new UserFiles(root, files, rights)));
    }
}

package dev.bcl.hal.barix.web;

import dev.bcl.hal.barix.firmware.Globals;
import dev.bcl.hal.barix.firmware.Parts;
import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.io.http.Exchange;
import dev.bcl.hal.io.http.Guard;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpServer;
import dev.bcl.hal.io.services.ServerContext;
import java.util.Locale;

/** Answers each request with a file from flash or the outcome of a CGI. */
public final class WebSite implements HttpServer.Handler {
    private final Parts parts;
    private final Pages pages;
    private final Forms forms;

    private WebSite(Parts parts, ServerContext context) {
        this.parts = parts;
        Globals globals = new Globals(parts);
        boolean escapes =
                !parts.wiring().targetOptions().value("escape-html").orElse("").equalsIgnoreCase("false");
        pages = new Pages(parts, new TagValues(parts, globals, escapes), context);
        forms = new Forms(parts, globals, pages);
    }

    public static void start(Parts parts, ServerContext context) {
        HttpServer.start(
                context,
                Guard.of(context, parts.hardware().target()),
                HttpServer.FORM_BYTES,
                new WebSite(parts, context));
    }

    @Override
    public void handle(Exchange exchange) {
        String path = exchange.request().path();
        // A page in a folder names its CGIs without a slash too.
        String name = path.substring(path.lastIndexOf('/') + 1);
        switch (name.toLowerCase(Locale.ROOT)) {
            case "rc.cgi" -> forms.control(admitted(exchange, name, Lockable.RC_CGI));
            case "setup.cgi" -> forms.configure(admitted(exchange, name, Lockable.SETUP_CGI));
            case "bas.cgi" -> forms.assign(admitted(exchange, name, Lockable.BAS_CGI));
            case "basic.cgi" ->
                parts.gateway().submit(new ProgramCall(admitted(exchange, name, Lockable.BASIC_CGI), pages));
            default -> pages.serve(exchange, path);
        }
    }

    private Exchange admitted(Exchange exchange, String name, Lockable service) {
        if (parts.locks().locks(service)) {
            throw new HttpError(403, name + " is turned off by LOCK, or by the mask in SETUP");
        }
        if (exchange.request().crossSite()) {
            throw new HttpError(403, name + " does not take requests from the pages of other sites");
        }
        if (exchange.request().method().equals("HEAD")) {
            throw new HttpError(405, name + " takes GET and POST");
        }
        return exchange;
    }
}

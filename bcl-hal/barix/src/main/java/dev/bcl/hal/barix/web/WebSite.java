package dev.bcl.hal.barix.web;

import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.io.http.HttpAuthenticator;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.hal.io.http.HttpServer;
import dev.bcl.hal.io.services.ServerContext;
import java.util.Locale;

/** Answers each request with a file from flash or the outcome of a CGI. */
public final class WebSite implements HttpServer.Handler {
    private final Locks locks;
    private final CgiGateway gateway;
    private final PageServer pages;
    private final FormHandlers forms;

    public WebSite(Locks locks, CgiGateway gateway, PageServer pages, FormHandlers forms) {
        this.locks = locks;
        this.gateway = gateway;
        this.pages = pages;
        this.forms = forms;
    }

    /** Starts the server. A browser shows {@code realm} when it asks for the password. */
    public void start(ServerContext context, String realm) {
        HttpServer.start(context, HttpAuthenticator.of(context, realm), HttpServer.FORM_BYTES, this);
    }

    @Override
    public void handle(HttpExchange exchange) {
        String path = exchange.request().path();
        // Pages in subfolders use relative URLs for the CGIs, so only the last part of the path counts.
        String name = path.substring(path.lastIndexOf('/') + 1);
        switch (name.toLowerCase(Locale.ROOT)) {
            case "rc.cgi" -> forms.control(admitted(exchange, name, Lockable.RC_CGI));
            case "setup.cgi" -> forms.configure(admitted(exchange, name, Lockable.SETUP_CGI));
            case "bas.cgi" -> forms.assign(admitted(exchange, name, Lockable.BAS_CGI));
            case "basic.cgi" -> gateway.submit(new BasicCgiCall(admitted(exchange, name, Lockable.BASIC_CGI), pages));
            default -> pages.serve(exchange, path);
        }
    }

    private HttpExchange admitted(HttpExchange exchange, String name, Lockable service) {
        if (locks.locks(service)) {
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

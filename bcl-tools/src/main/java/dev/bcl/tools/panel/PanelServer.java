package dev.bcl.tools.panel;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.io.http.HttpAuthenticator;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpServer;
import dev.bcl.hal.io.http.Request;
import dev.bcl.hal.io.http.Response;
import dev.bcl.hal.io.network.host.HostNetwork;
import dev.bcl.hal.io.services.Access;
import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.runtime.machine.Console;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.state.StateException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Serves the panel on threads of its own, so that it goes on while a device is stopped, busy or over. One thread moves
 * the bytes, and others wait for the devices.
 */
final class PanelServer implements Reactor, AutoCloseable {
    private static final String API = "/api/";
    private static final String POLICY =
            "default-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final ScheduledThreadPoolExecutor reactor =
            new ScheduledThreadPoolExecutor(1, PanelServer::thread, new ThreadPoolExecutor.DiscardPolicy());
    private final ExecutorService workers = Executors.newCachedThreadPool(PanelServer::thread);
    private final Network network;
    private final Console terminal;
    private final OriginCheck originCheck;
    private final PanelApi api;

    PanelServer(Ipv4 bind, OriginCheck originCheck, PanelApi api, Console terminal) {
        network = new HostNetwork(bind);
        this.originCheck = originCheck;
        this.api = api;
        this.terminal = terminal;
    }

    private static Thread thread(Runnable work) {
        // Compiling recurses as deep as the source nests.
        Thread thread = new Thread(null, work, "bcl-panel", 64L << 20);
        thread.setDaemon(true);
        return thread;
    }

    /** Throws an {@link IllegalArgumentException} if it would be open to others without a password. */
    void start(int port, Access access) {
        ServerContext context = new ServerContext(new ServicePort(ServicePort.PANEL, port), network, this, access);
        HttpServer.start(context, HttpAuthenticator.of(context, "bcl panel"), HttpServer.FORM_BYTES, exchange -> {
            originCheck.check(exchange.request());
            workers.execute(() -> {
                Response response = answer(exchange.request())
                        .with("Content-Security-Policy", POLICY)
                        .with("Cross-Origin-Resource-Policy", "same-origin")
                        .with("X-Content-Type-Options", "nosniff");
                post(() -> exchange.reply(response));
            });
        });
    }

    private Response answer(Request request) {
        try {
            return request.path().startsWith(API)
                    ? new Response(
                            200,
                            "application/json",
                            Json.of(api.answer(request.path().substring(API.length()), request))
                                    .getBytes(UTF_8))
                    : PanelPage.file(request.path());
        } catch (HttpError e) {
            return e.response();
        } catch (IllegalArgumentException | StateException | OutsideException e) {
            return Response.text(400, String.valueOf(e.getMessage()));
        } catch (RuntimeException | StackOverflowError e) {
            return Response.text(500, "internal error: " + e);
        }
    }

    @Override
    public void post(Runnable work) {
        reactor.execute(work);
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The server catches what its work throws.
    public void after(long nanos, Runnable work) {
        reactor.schedule(work, nanos, TimeUnit.NANOSECONDS);
    }

    @Override
    public long now() {
        return System.nanoTime();
    }

    @Override
    public void report(String message) {
        terminal.report("bcl: " + message);
    }

    @Override
    public void close() {
        network.close();
        reactor.shutdownNow();
        workers.shutdown();
    }
}

package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.barix.WebFile;
import dev.bcl.base.text.Html;
import dev.bcl.hal.barix.files.FlashMedium;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.hal.io.http.Response;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import java.net.URLEncoder;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends the files in flash. */
public final class PageServer {
    private static final int MAX_BYTES = 16 << 20;
    private static final Pattern WRITABLE = Pattern.compile("(?:\\xEF\\xBB\\xBF)?<\\*>\r?\n([^\0]*)");
    private static final Pattern USUAL_HEADER =
            Pattern.compile("(?i)HTTP/1\\.. 200[^\r\n]*\r\nContent-type:[^\r\n]*\r\n\r\n");

    private final ServerContext context;
    private final String target;
    private final Edition edition;
    private final FlashMedium flash;
    private final TagValues values;
    private final CgiGateway gateway;

    public PageServer(
            ServerContext context,
            String target,
            Edition edition,
            FlashMedium flash,
            TagValues values,
            CgiGateway gateway) {
        this.context = context;
        this.target = target;
        this.edition = edition;
        this.flash = flash;
        this.values = values;
        this.gateway = gateway;
    }

    /** Sends a file or a folder's {@code index.html}; for a root without one, a list of the pages. */
    void serve(HttpExchange exchange, String name) {
        Optional<String> path = find(name);
        if (path.isPresent()) {
            send(exchange, path.get());
        } else if (name.equals("/")) {
            exchange.reply(page(target, listing()));
        } else {
            throw new HttpError(404, "the device has no such file; it serves those of its archive or of --files");
        }
    }

    /** The path of the file that a URL path names. Hidden files, such as those in {@code .git}, are never served. */
    Optional<String> find(String name) {
        String path = name.replaceAll("^/++|(?<!/)/++$", "");
        if (("/" + path).contains("/.")) {
            return Optional.empty();
        }
        String folder = path.isEmpty() ? "" : path + "/";
        FileTree files = flash.files();
        return Stream.of(path, folder + "index.html", folder + "index.htm")
                .filter(file ->
                        files.find(file).filter(entry -> !entry.directory()).isPresent())
                .findFirst();
    }

    private void send(HttpExchange exchange, String path) {
        byte[] stored = read(path);
        String header = new String(stored, 0, WebFile.headerLength(stored), ISO_8859_1);
        String body = new String(WebFile.body(stored), ISO_8859_1);
        Matcher writable = WRITABLE.matcher(body);
        body = writable.lookingAt() ? writable.group(1) : body;
        String type = WebFile.storedType(stored).orElseGet(() -> WebFile.servedType(path));
        Consumer<String> reply =
                header.isEmpty() || USUAL_HEADER.matcher(header).matches()
                        ? text -> exchange.reply(new Response(200, type, text.getBytes(ISO_8859_1)))
                        : text -> exchange.replyRaw((header + text).getBytes(ISO_8859_1));
        PageText page = PageText.of(body);
        if (PageTag.enablesTags(page.bytes(), edition)) {
            new PageRendering(edition, gateway, values, this, exchange, page, reply).proceed();
        } else {
            reply.accept(body);
        }
    }

    private byte[] read(String path) {
        FileTree files = flash.files();
        long size = files.find(path).map(FileSource.Entry::size).orElse(0L);
        if (size > MAX_BYTES) {
            throw new HttpError(500, "the file is larger than the limit of " + (MAX_BYTES >> 20) + " MiB");
        }
        byte[] content = new byte[(int) size];
        int filled = 0;
        for (int count = 1; count > 0 && filled < size; filled += count) {
            count = files.read(path, filled, content, filled, content.length - filled);
        }
        return Arrays.copyOf(content, filled);
    }

    private String listing() {
        String links = flash.files().list("").stream()
                .map(FileSource.Entry::name)
                .filter(name ->
                        !name.startsWith(".") && WebFile.servedType(name).equals("text/html"))
                .map(name ->
                        "<li><a href=\"" + URLEncoder.encode(name, ISO_8859_1).replace("+", "%20") + "\">"
                                + Html.escape(name) + "</a>\n")
                .collect(Collectors.joining());
        return links.isEmpty()
                ? "<p>This device has no pages. Give it some with <code>--files DIR</code>."
                : "<ul>\n" + links + "</ul>";
    }

    /** A page of the server's own, in place of those that the vendor's firmware has. */
    static Response page(String title, String html) {
        return new Response(
                200,
                "text/html; charset=utf-8",
                ("<!DOCTYPE html>\n<title>" + title + "</title>\n<h1>" + title + "</h1>\n" + html + "\n")
                        .getBytes(UTF_8));
    }

    /** Continues a request that has waited for the program, and turns a failure into an error reply. */
    void attempt(HttpExchange exchange, Runnable work) {
        boolean done = context.attempt(() -> {
            try {
                work.run();
            } catch (HttpError e) {
                exchange.reply(e.response());
            }
        });
        if (!done) {
            exchange.reply(Response.text(500, "the request has failed; the device's log says why"));
        }
    }
}

package dev.bcl.hal.flexy.servers;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.base.text.Encodings;
import dev.bcl.base.text.Html;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.exports.Export;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Response;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Texts;
import java.net.URLConnection;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Serves the files under {@code /usr}, and fills in the tags of a {@code .shtm} page from top to bottom. */
record WebPages(DeviceFiles files, Tags tags, Exports exports, RequestQueue queue, boolean escapes) {
    private static final LazyPattern NAMED = new LazyPattern("#(\\w+)\\s*,?(.*)", Pattern.DOTALL);
    private static final List<String> INDEXES = List.of("index.shtm", "index.htm", "index.html");

    void serve(UserRequest request) {
        request.require(Right.VIEW);
        String asked = request.http().path();
        DevicePath path = DevicePath.of(asked);
        if (files.isFolder(path)) {
            Optional<DevicePath> index =
                    INDEXES.stream().map(path::child).filter(files::isFile).findFirst();
            request.reply(
                    index.isPresent()
                            ? Response.text(302, "see " + index.get())
                                    .with(
                                            "Location",
                                            index.get()
                                                    .toString()
                                                    .replace("%", "%25")
                                                    .replace(" ", "%20"))
                            : UserRequest.content(
                                    "text/html", exports.make("$dtIV $ftH").content()));
        } else if (!files.isFile(path)) {
            throw new HttpError(404, "there is no file " + asked);
        } else if (asked.toLowerCase(Locale.ROOT).matches(".*\\.shtml?")) {
            Rendering rendering = new Rendering(files.read(path), request.fields());
            if (rendering.runsBasic()) {
                request.requireOwnSite();
            }
            rendering.proceed();
            request.reply(rendering.done.thenApply(page -> UserRequest.content("text/html", page)), 500);
        } else {
            String type = URLConnection.getFileNameMap().getContentTypeFor(path.name());
            request.reply(new Response(
                    200,
                    type == null ? "application/octet-stream" : type,
                    files.read(path).getBytes(ISO_8859_1)));
        }
    }

    /** A part of a page: plain text if {@code kind} is empty, and otherwise an SSI tag by its name in lower case. */
    private record Segment(String kind, String text) {}

    private final class Rendering {
        final CompletableFuture<String> done = new CompletableFuture<>();
        private final Deque<Segment> segments = new ArrayDeque<>();
        private final StringBuilder out = new StringBuilder();
        private final Map<String, String> parameters;
        /** Whether the file was saved as UTF-8, so that its BASIC and what is put into it must be converted. */
        private final boolean unicode;

        Rendering(String page, Map<String, String> given) {
            byte[] bytes = page.getBytes(ISO_8859_1);
            String text = Encodings.decode(bytes);
            unicode = text.length() < bytes.length || page.matches("(?is).*?<meta[^>]{0,200}charset=[\"']?utf-8.*");
            parameters = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            given.forEach((name, value) -> parameters.put(name, ConfigFiles.fromClient(value)));
            int at = 0;
            for (int start = text.indexOf("<%"); start >= 0; start = text.indexOf("<%", at)) {
                int end = text.indexOf("%>", start + 2);
                if (end < 0) {
                    break;
                }
                segments.add(new Segment("", text.substring(at, start)));
                String inside = ConfigFiles.deviceText(text.substring(start + 2, end));
                Matcher named = NAMED.matcher(inside);
                segments.add(
                        named.matches()
                                ? new Segment(
                                        named.group(1).toLowerCase(Locale.ROOT),
                                        named.group(2).strip())
                                : new Segment("exessi", inside));
                at = end + 2;
            }
            segments.add(new Segment("", text.substring(at)));
        }

        boolean runsBasic() {
            return segments.stream()
                    .anyMatch(segment -> segment.kind.equals("exessi")
                            || (segment.kind.equals("paramssi") && Exports.runsCode(segment.text)));
        }

        /** Renders until the page is done, or a segment has to wait for the BASIC task. */
        void proceed() {
            try {
                while (!segments.isEmpty()) {
                    Segment segment = segments.remove();
                    if (segment.kind.isEmpty()) {
                        out.append(segment.text);
                        continue;
                    }
                    CompletableFuture<String> value = value(segment);
                    if (!value.isDone() || value.isCompletedExceptionally()) {
                        var unused = value.whenComplete(this::resume);
                        return;
                    }
                    insert(value.join());
                }
                done.complete(
                        unicode
                                ? new String(out.toString().getBytes(UTF_8), ISO_8859_1)
                                : ConfigFiles.deviceText(out.toString()));
            } catch (Fault fault) {
                done.completeExceptionally(fault);
            }
        }

        private void resume(@Nullable String value, @Nullable Throwable thrown) {
            if (value == null) {
                done.completeExceptionally(thrown);
            } else {
                insert(value);
                proceed();
            }
        }

        private void insert(String deviceText) {
            out.append(Encodings.decode(deviceText.getBytes(ISO_8859_1)));
        }

        private CompletableFuture<String> value(Segment segment) {
            Texts.checkLength(out.length());
            return switch (segment.kind) {
                case "exessi" -> queue.submit(segment.text, parameters);
                case "tagssi" -> {
                    Tag tag = tags.find(segment.text);
                    yield CompletableFuture.completedFuture(escape(tag.type().show(tag.value())));
                }
                case "varssi" -> {
                    String[] parts = (segment.text + ",").split(",", 2);
                    yield CompletableFuture.completedFuture(escape(parameters.getOrDefault(
                            parts[0].strip(), parts[1].replaceFirst(",$", "").strip())));
                }
                case "paramssi" ->
                    queue.perform(Exports.runsCode(segment.text), () -> {
                        Export export = exports.make(segment.text);
                        return export.contentType().equals("text/html") ? export.content() : escape(export.content());
                    });
                default ->
                    throw Errors.invalid("a page has the tags TagSSI, VarSSI, ParamSSI and ExeSSI, not "
                            + Errors.quote(segment.kind));
            };
        }

        private String escape(String text) {
            return escapes ? Html.escape(text) : text;
        }
    }
}

package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.base.text.LazyPattern;
import dev.bcl.hal.flexy.exports.Export;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.files.Destinations;
import dev.bcl.hal.flexy.outside.Attachment;
import dev.bcl.hal.flexy.outside.HttpService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.ewon.values.Texts;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.stream.Collectors;

/** REQUESTHTTPX, RESPONSEHTTPX, GETHTTP and PUTHTTP. */
@Library("ewon")
public final class HttpKeywords {
    private static final int BUFFERS = 3;
    private static final int BUFFER_BYTES = 64 << 10;
    private static final int MAX_FIELD_LENGTH = 7500;
    private static final List<String> METHODS =
            List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "HEAD", "PURGE");
    private static final LazyPattern FILE = new LazyPattern("([^=&]++)=(\\[(?:\"[^\"]*+\"|[^\\]])*+]|[^&]*+)");

    private final Machine machine;
    private final ScheduledActions actions;
    private final WanActions wanActions;
    private final Exports exports;
    private final Destinations files;
    private final HttpService http;
    private final Map<Integer, HttpService.Response> responses = new LinkedHashMap<>();

    HttpKeywords(
            Machine machine,
            ScheduledActions actions,
            WanActions wanActions,
            Exports exports,
            Destinations files,
            HttpService http) {
        this.machine = machine;
        this.actions = actions;
        this.wanActions = wanActions;
        this.exports = exports;
        this.files = files;
        this.http = http;
    }

    @Builtin(
            name = "REQUESTHTTPX",
            effect = Effect.RUNS_CODE,
            usage = "REQUESTHTTPX url$, method$[, headers$[, data$[, files$[, answer file$[, \"PROXY\"]]]]]",
            summary = "Schedules an HTTP or HTTPS request.")
    public void request(
            String url, String method, String headers, String data, String fileData, String answerFile, String proxy) {
        String verb = method.trim().toUpperCase(Locale.ROOT);
        if (!METHODS.contains(verb)) {
            throw Errors.invalid(
                    "the HTTP methods are " + String.join(", ", METHODS) + ", not " + Errors.quote(method));
        }
        List<HttpService.Field> fields = headers(headers);
        Optional<HttpService.Field> type = fields.stream()
                .filter(field -> field.name().equalsIgnoreCase("Content-Type"))
                .findFirst();
        boolean multipart = !fileData.isEmpty()
                || type.filter(field -> field.value().toLowerCase(Locale.ROOT).startsWith("multipart/form-data"))
                        .isPresent();
        if (multipart) {
            type.ifPresent(fields::remove);
        } else if (type.isEmpty() && !data.isEmpty()) {
            fields.add(new HttpService.Field("Content-Type", "application/x-www-form-urlencoded; charset=ISO-8859-1"));
        }
        Optional<Consumer<String>> file = answerFile.isEmpty() ? Optional.empty() : Optional.of(files.of(answerFile));
        send(
                "REQUESTHTTPX",
                build(
                        verb,
                        url,
                        fields,
                        multipart ? "" : data,
                        multipart ? Optional.of(form(data, fileData)) : Optional.empty(),
                        proxy,
                        file.isPresent()),
                response -> {
                    if (response.verdict() == Outcomes.NOT_AUTHORIZED) {
                        return Outcomes.NOT_AUTHORIZED;
                    }
                    file.ifPresent(taker -> taker.accept(response.body()));
                    return Outcomes.DONE;
                });
    }

    @Builtin(name = "REQUESTHTTPX", effect = Effect.RUNS_CODE)
    public void request(String url, String method, String headers, String data, String fileData, String answerFile) {
        request(url, method, headers, data, fileData, answerFile, "");
    }

    @Builtin(name = "REQUESTHTTPX", effect = Effect.RUNS_CODE)
    public void request(String url, String method, String headers, String data, String fileData) {
        request(url, method, headers, data, fileData, "");
    }

    @Builtin(name = "REQUESTHTTPX", effect = Effect.RUNS_CODE)
    public void request(String url, String method, String headers, String data) {
        request(url, method, headers, data, "");
    }

    @Builtin(name = "REQUESTHTTPX", effect = Effect.RUNS_CODE)
    public void request(String url, String method, String headers) {
        request(url, method, headers, "");
    }

    @Builtin(name = "REQUESTHTTPX", effect = Effect.RUNS_CODE)
    public void request(String url, String method) {
        request(url, method, "");
    }

    @Builtin(
            name = "GETHTTP",
            effect = Effect.TIMED,
            usage = "GETHTTP server$, file$, path$[, \"PROXY\"]",
            summary = "Schedules fetching a file over HTTP.")
    public void get(String server, String file, String path, String proxy) {
        Consumer<String> destination = files.of(file);
        send("GETHTTP", build("GET", join(server, path), List.of(), "", Optional.empty(), proxy, true), response -> {
            if (response.verdict() == Outcomes.DONE) {
                destination.accept(response.body());
            }
            return response.verdict();
        });
    }

    @Builtin(name = "GETHTTP", effect = Effect.TIMED)
    public void get(String server, String file, String path) {
        get(server, file, path, "");
    }

    @Builtin(
            name = "PUTHTTP",
            effect = Effect.RUNS_CODE,
            usage = "PUTHTTP server$, path$, fields$, files$, error$[, \"PROXY\"]",
            summary = "Schedules posting a form, which fails if the answer holds the error text.")
    public void put(String server, String path, String fields, String fileData, String error, String proxy) {
        HttpService.Form form = form(fields, fileData);
        if (form.fields().stream()
                .anyMatch(field -> field.name().length() + 1 + field.value().length() > MAX_FIELD_LENGTH)) {
            wanActions.request(
                    "http",
                    "PUTHTTP with a field of more than " + MAX_FIELD_LENGTH + " bytes",
                    id -> CompletableFuture.completedFuture(Outcomes.FAILED));
            return;
        }
        send(
                "PUTHTTP",
                build("POST", join(server, path), List.of(), "", Optional.of(form), proxy, true),
                response -> !error.isEmpty() && response.body().contains(error) ? Outcomes.FAILED : response.verdict());
    }

    @Builtin(name = "PUTHTTP", effect = Effect.RUNS_CODE)
    public void put(String server, String path, String fields, String fileData, String error) {
        put(server, path, fields, fileData, error, "");
    }

    private static String join(String server, String path) {
        return server.trim() + (path.startsWith("/") ? "" : "/") + path;
    }

    private static HttpService.Request build(
            String method,
            String url,
            List<HttpService.Field> headers,
            String body,
            Optional<HttpService.Form> form,
            String proxy,
            boolean large) {
        if (!proxy.isEmpty() && !proxy.equalsIgnoreCase("PROXY")) {
            throw Errors.invalid("the last argument is \"PROXY\" or empty, not " + Errors.quote(proxy));
        }
        return HttpService.Request.to(
                method, url, headers, body, form, !proxy.isEmpty(), large ? Texts.MAX_LENGTH : BUFFER_BYTES);
    }

    private void send(String keyword, HttpService.Request request, ToIntFunction<HttpService.Response> answered) {
        wanActions.request(
                "http",
                keyword + " to " + request.server(),
                request.bytes(),
                id -> WanActions.then(machine, http.send(request), response -> {
                    if (response.outcome() != Outcomes.DONE || response.body().length() > request.maxBytes()) {
                        return response.outcome() != Outcomes.DONE ? response.outcome() : Outcomes.FAILED;
                    }
                    responses.put(
                            id,
                            request.maxBytes() == BUFFER_BYTES
                                    ? response
                                    : new HttpService.Response(
                                            Outcomes.DONE, response.status(), response.headers(), ""));
                    if (responses.size() > BUFFERS) {
                        responses.remove(responses.keySet().iterator().next());
                    }
                    return answered.applyAsInt(response);
                }));
    }

    /** Reads {@code name=value&name=value}. A part without an equals sign is more of the value before it. */
    private static List<HttpService.Field> pairs(String text) {
        List<HttpService.Field> fields = new ArrayList<>();
        for (String pair : text.split("&(?=[^&=]+=)", 0)) {
            String[] halves = pair.split("=", 2);
            if (!pair.isBlank()) {
                fields.add(new HttpService.Field(
                        WanActions.oneLine(halves[0].trim()), halves.length == 2 ? halves[1] : ""));
            }
        }
        return fields;
    }

    private static List<HttpService.Field> headers(String text) {
        List<HttpService.Field> headers = new ArrayList<>();
        for (HttpService.Field field : pairs(text.replaceAll("(^|&)([\\w-]+): ?", "$1$2="))) {
            if (!field.name().matches("[\\w!#$%'*+.^`|~-]+")) {
                throw Errors.invalid("headers are written name=value&name=value, with no blank in a name");
            }
            headers.add(new HttpService.Field(
                    field.name(), WanActions.oneLine(field.value()).trim()));
        }
        return headers;
    }

    private HttpService.Form form(String fields, String fileData) {
        List<Attachment> attachments = new ArrayList<>();
        for (Matcher file = FILE.matcher(fileData); file.find(); ) {
            Export export = exports.make(file.group(2));
            attachments.add(new Attachment(
                    WanActions.oneLine(file.group(1).trim()),
                    WanActions.oneLine(export.name()),
                    "application/octet-stream",
                    export.content()));
        }
        return new HttpService.Form(pairs(fields), attachments);
    }

    @Builtin(
            name = "RESPONSEHTTPX",
            effect = Effect.TIMED,
            usage = "RESPONSEHTTPX \"STATUSCODE\"|\"RESPONSEBODY\"|\"HEADER\"[, name$]",
            summary = "A part of the answer to the request that ACTIONID names; the last three are kept.")
    public String response(String part, String header) {
        HttpService.Response response =
                responses.getOrDefault(actions.actionId(), HttpService.Response.failure(Outcomes.FAILED));
        return switch (part.toUpperCase(Locale.ROOT).replaceAll("[-_ ]", "")) {
            case "STATUSCODE" -> response.outcome() == Outcomes.DONE ? Integer.toString(response.status()) : "";
            case "RESPONSEBODY" -> response.body();
            case "HEADER" ->
                response.headers().stream()
                        .filter(field -> header.isEmpty() || field.name().equalsIgnoreCase(header))
                        .map(field -> field.name() + ": " + field.value())
                        .collect(Collectors.joining("\r\n"));
            default ->
                throw Errors.invalid(
                        "RESPONSEHTTPX takes STATUSCODE, HEADER or RESPONSEBODY, not " + Errors.quote(part));
        };
    }

    @Builtin(name = "RESPONSEHTTPX", effect = Effect.TIMED)
    public String response(String part) {
        return response(part, "");
    }

    @Builtin(
            name = "RESPONSEHTTP",
            effect = Effect.TIMED,
            usage = "RESPONSEHTTP part$[, name$]",
            summary = "The same as RESPONSEHTTPX.")
    public String shortResponse(String part, String header) {
        return response(part, header);
    }

    @Builtin(name = "RESPONSEHTTP", effect = Effect.TIMED)
    public String shortResponse(String part) {
        return response(part);
    }

    void reset() {
        responses.clear();
    }
}

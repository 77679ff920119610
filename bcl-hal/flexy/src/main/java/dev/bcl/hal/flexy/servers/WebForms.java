package dev.bcl.hal.flexy.servers;

import dev.bcl.hal.flexy.config.ConfigFiles;
import dev.bcl.hal.flexy.exports.Descriptor;
import dev.bcl.hal.flexy.exports.Export;
import dev.bcl.hal.flexy.exports.Exports;
import dev.bcl.hal.flexy.settings.TagField;
import dev.bcl.hal.flexy.settings.TagType;
import dev.bcl.hal.flexy.tags.Alarms;
import dev.bcl.hal.flexy.tags.Tag;
import dev.bcl.hal.flexy.tags.Tags;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.Response;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.ewon.values.Errors;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** The routes under {@code /rcgi.bin}. */
record WebForms(Tags tags, Alarms alarms, Exports exports, RequestQueue queue) {
    private static final int MAX_COMMANDS = 100;

    void serve(UserRequest request, String name) {
        request.requireOwnSite();
        if (request.http().method().equals("HEAD")) {
            throw new HttpError(405, name + " takes GET and POST");
        }
        Map<String, String> fields = request.fields();
        fields.replaceAll((field, value) -> ConfigFiles.fromClient(value));
        switch (name.toLowerCase(Locale.ROOT)) {
            case "paramform" -> export(request, fields);
            case "updatetagform" -> update(request, fields);
            case "exescriptform" -> execute(request, fields);
            default -> throw new HttpError(404, "the forms are ParamForm, UpdateTagForm and ExeScriptForm");
        }
    }

    /** The device's own links double the first dollar sign, or put the descriptor in brackets. */
    private void export(UserRequest request, Map<String, String> fields) {
        request.require(Right.EXPORT);
        String descriptor = fields.getOrDefault("AST_Param", "");
        if (descriptor.isEmpty()) {
            throw new HttpError(400, "ParamForm needs an export descriptor in AST_Param");
        }
        boolean runsCode = Exports.runsCode(descriptor);
        if (runsCode) {
            request.require(Right.CONFIGURE);
        }
        request.reply(
                queue.perform(runsCode, () -> {
                    Export export = exports.make(descriptor);
                    boolean shown = export.contentType().matches("text/.*|image/.*")
                            && !Descriptor.parse(descriptor).has("fn");
                    // An expression's value is text, whatever format is asked for.
                    return UserRequest.content(
                                    runsCode && export.contentType().equals("text/html")
                                            ? "text/plain"
                                            : export.contentType(),
                                    export.content())
                            .with(
                                    "Content-Disposition",
                                    (shown ? "inline" : "attachment") + "; filename=\""
                                            + export.name().replaceAll("[\"\\\\/]", "_") + '"');
                }),
                400);
    }

    /**
     * The suffixes of the fields with a name, in order: the fields TagName, TagName2 and TagName10 give "", "2" and
     * "10".
     */
    private static List<String> suffixes(Map<String, String> fields, String name) {
        List<String> suffixes = fields.keySet().stream()
                .filter(field -> field.matches("(?i)" + name + "\\d{0,6}"))
                .map(field -> field.substring(name.length()))
                .sorted(Comparator.comparingInt(suffix -> Integer.parseInt("0" + suffix)))
                .toList();
        if (suffixes.isEmpty()) {
            throw new HttpError(400, "the form needs the field " + name + ", or " + name + "1 and so on");
        }
        return suffixes;
    }

    /** Nothing is written unless every pair is right. */
    private void update(UserRequest request, Map<String, String> fields) {
        List<Runnable> changes = new ArrayList<>();
        for (String suffix : suffixes(fields, "TagName")) {
            String name = fields.getOrDefault("TagName" + suffix, "");
            String text = fields.get("TagValue" + suffix);
            Tag tag = tags.named(name);
            if (tag == null || text == null) {
                throw new HttpError(
                        400,
                        tag == null
                                ? "there is no tag " + Errors.quote(name) + tags.suggest(name)
                                : "TagValue" + suffix + " is missing");
            }
            if (tag.type() != TagType.STRING && text.equalsIgnoreCase("ack")) {
                request.require(Right.ACKNOWLEDGE);
                changes.add(() -> alarms.acknowledge(tag, request.user()));
                continue;
            }
            request.require(Right.WRITE_TAGS);
            if (tag.setup().isOn(TagField.READ_ONLY)) {
                throw new HttpError(403, "the tag " + tag.name() + " is read-only");
            }
            Object value = tag.type().read(text);
            changes.add(() -> tags.write(tag, value));
        }
        Response done = done(fields, "");
        changes.forEach(Runnable::run);
        request.reply(done);
    }

    /** Each command is a request of its own, and an error in one keeps the later ones from running. */
    private void execute(UserRequest request, Map<String, String> fields) {
        request.require(Right.CONFIGURE);
        List<String> suffixes = suffixes(fields, "Command");
        if (suffixes.size() > MAX_COMMANDS) {
            throw new HttpError(400, "a form has at most " + MAX_COMMANDS + " commands");
        }
        done(fields, "");
        CompletableFuture<String> printed = CompletableFuture.completedFuture("");
        for (String suffix : suffixes) {
            String command = fields.getOrDefault("Command" + suffix, "");
            printed =
                    printed.thenCompose(before -> queue.submit(command, fields).thenApply(before::concat));
        }
        request.reply(printed.thenApply(page -> done(fields, page)), 400);
    }

    /** The response to a form that has succeeded. It redirects to ResultPageOk, which must be a page of the device. */
    private static Response done(Map<String, String> fields, String printed) {
        String next = fields.getOrDefault("ResultPageOk", "");
        if (next.isEmpty()) {
            return printed.isEmpty() ? Response.text(200, "done") : UserRequest.content("text/html", printed);
        }
        if (!next.matches("/(?!/)[!-\\[\\]-~]*")) {
            throw new HttpError(400, "ResultPageOk is a path on this device, such as /usr/index.shtm");
        }
        return Response.text(303, "see " + next).with("Location", next);
    }
}

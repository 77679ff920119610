package dev.bcl.hal.flexy.outbox;

import dev.bcl.hal.flexy.outside.Attachment;
import dev.bcl.hal.flexy.outside.FtpService;
import dev.bcl.hal.flexy.outside.HttpService;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.MqttService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.hal.flexy.outside.OutsideServices;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Mail, SMS, traps, FTP, HTTP and IO requests that go no further than the outbox. */
public final class SimServices {
    private SimServices() {}

    public static OutsideServices of(Outbox outbox, MqttService mqtt) {
        return new OutsideServices(
                mail -> outbox.deliver(
                        OutboxMessage.of(
                                OutboxMessage.Kind.MAIL,
                                String.join(";", mail.to()),
                                String.join(";", mail.cc()),
                                mail.subject(),
                                mail.body(),
                                files(mail.attachments())),
                        Outcomes.DONE),
                (numbers, text) -> outbox.deliver(
                        OutboxMessage.of(OutboxMessage.Kind.SMS, String.join(";", numbers), text), Outcomes.DONE),
                (number, text) ->
                        outbox.deliver(OutboxMessage.of(OutboxMessage.Kind.TRAP, number, text), Outcomes.DONE),
                new Ftp(outbox),
                request -> outbox.ask(message(request)).thenApply(SimServices::response),
                mqtt,
                (server, address, command) -> outbox.ask(
                                OutboxMessage.of(OutboxMessage.Kind.IO, server, address, command))
                        .thenApply(answer -> new IoService.Reply(
                                outcome(answer), answer.map(Outbox.Answer::data).orElse(""))),
                kind -> outbox.deliver(OutboxMessage.of(OutboxMessage.Kind.SYNC, kind), Outcomes.DONE));
    }

    private record Ftp(Outbox outbox) implements FtpService {
        @Override
        public CompletableFuture<Integer> put(Place place, String content) {
            return outbox.deliver(message("PUT", place, content), Outcomes.DONE);
        }

        @Override
        public CompletableFuture<Download> get(Place place) {
            return outbox.ask(message("GET", place, ""))
                    .thenApply(answer -> new Download(
                            outcome(answer), answer.map(Outbox.Answer::data).orElse("")));
        }

        private static OutboxMessage message(String command, Place place, String content) {
            return OutboxMessage.of(
                    OutboxMessage.Kind.FTP,
                    command,
                    place.server().host().isEmpty() ? "" : place.server(),
                    place.server().user(),
                    place.path(),
                    content);
        }
    }

    private static int outcome(Optional<Outbox.Answer> answer) {
        return answer.isPresent() ? Outcomes.DONE : Outcomes.NO_CONNECTION;
    }

    /** Each file is a line with its name, then its content. */
    private static String files(List<Attachment> files) {
        return files.stream()
                .map(file -> (file.field().isEmpty() ? "" : file.field() + "=") + file.name() + "\n" + file.content())
                .collect(Collectors.joining("\n"));
    }

    private static String lines(List<HttpService.Field> fields, String separator) {
        return fields.stream()
                .map(field -> field.name() + separator + field.value())
                .collect(Collectors.joining("\n"));
    }

    private static OutboxMessage message(HttpService.Request request) {
        String body = request.form()
                .map(form -> Stream.of(lines(form.fields(), "="), files(form.files()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining("\n")))
                .orElse(request.body());
        return OutboxMessage.of(
                OutboxMessage.Kind.HTTP,
                request.method(),
                request.url(),
                request.server().user(),
                lines(request.headers(), ": "),
                body);
    }

    private static HttpService.Response response(Optional<Outbox.Answer> given) {
        return given.map(answer -> new HttpService.Response(
                        Outcomes.DONE,
                        answer.status(),
                        answer.headers().entrySet().stream()
                                .map(header -> new HttpService.Field(header.getKey(), header.getValue()))
                                .toList(),
                        answer.data()))
                .orElseGet(() -> HttpService.Response.failure(Outcomes.NO_CONNECTION));
    }
}

package dev.bcl.hal.barix.wiegand;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.hal.barix.io.PeripheralPoint;
import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.Payload;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.handles.StreamReader;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import dev.bcl.runtime.points.Point;
import dev.bcl.runtime.points.PointSpace;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** {@code RDR:}, and the points {@code card.N}. Unconfirmed: up to 16 cards are queued, even before the OPEN. */
public final class WiegandReaders implements Medium, Stream, PointSpace {
    private static final int MEDIA_TYPE = 14;
    private static final int MAX_QUEUED = 16;

    private final Machine machine;
    private final Changes changes;
    private final Queue<byte[]> waiting = new ArrayDeque<>();
    private final String[] lastCards = {"", ""};

    public WiegandReaders(Machine machine, Changes changes) {
        this.machine = machine;
        this.changes = changes;
    }

    @Override
    public List<String> schemes() {
        return List.of("RDR");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) {
        return this;
    }

    @Override
    public int mediaType() {
        return MEDIA_TYPE;
    }

    @Override
    public int read(Buffer into, int mode, String pattern) {
        byte[] message = waiting.poll();
        return message == null ? StreamReader.nothing(into, mode) : Payload.deliver(machine, "card", message, into);
    }

    @Override
    public int write(Buffer data, int length) {
        throw new Fault(
                BclErrors.STREAM_TYPE, "a Wiegand reader can only be read; drive its lamp or buzzer with IOCTL");
    }

    @Override
    public String prefix() {
        return "card";
    }

    @Override
    public Point find(String name) {
        int reader = PeripheralPoint.number(prefix(), name, 1, lastCards.length) - 1;
        String point = "card." + (reader + 1);
        return new PeripheralPoint(
                point,
                true,
                () -> lastCards[reader],
                value -> Card.parse(point, value.toString()),
                card -> present(point, reader, (Card) card));
    }

    /** Forgets the cards that have not been read. */
    public void reset() {
        waiting.clear();
    }

    private void present(String point, int reader, Card card) {
        lastCards[reader] = card.text();
        changes.announce(point, card.text());
        if (waiting.size() < MAX_QUEUED) {
            waiting.add(card.message(reader));
        } else {
            machine.reporter().noticeOfDevice("a card is lost, because " + MAX_QUEUED + " others have not been read");
        }
    }
}

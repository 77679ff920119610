package dev.bcl.hal.barix.protocols;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.barix.firmware.Parts;
import dev.bcl.hal.services.Bell;
import dev.bcl.hal.services.Client;
import dev.bcl.hal.services.Reactor;
import dev.bcl.hal.services.Session;
import dev.bcl.hal.services.TcpServer;
import dev.bcl.hal.services.UdpServer;
import dev.bcl.hal.services.Venue;
import dev.bcl.runtime.barix.io.Registers;
import dev.bcl.runtime.outside.Datagram;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** The command port on TCP and UDP. TCP clients are also told of changes. */
final class CommandPort {
    /** Unconfirmed: the changes of bits are pushed, and those of counters and analog values are not. */
    private static final int LAST_BIT = 400;

    private static final int MOST_NEWS = 16 << 10;
    private static final long TIME_FOR_A_LINE = 60 * Reactor.SECOND;

    private final Commands commands;
    private final Registers registers;
    private final Set<Line> lines = new LinkedHashSet<>();
    private final Bell bell;

    private CommandPort(Parts parts, Reactor reactor) {
        commands = new Commands(parts);
        registers = parts.registers();
        bell = new Bell(reactor, () -> lines.forEach(Line::push));
    }

    static void start(Parts parts, Venue venue) {
        CommandPort port = new CommandPort(parts, venue.reactor());
        if (venue.port().tcp()) {
            TcpServer.start(venue, port::greet);
            parts.registers().onChange(port::changed);
        }
        if (venue.port().udp()) {
            UdpServer.start(venue, port::answer);
        }
    }

    private Optional<byte[]> answer(Datagram packet) {
        String text = new String(packet.data(), ISO_8859_1);
        // Two devices that answered each other's replies would never stop.
        if (text.startsWith(Commands.ERROR) || text.startsWith("state") || text.isBlank()) {
            return Optional.empty();
        }
        String replies = text.length() > Commands.LONGEST_LINE
                ? Commands.ERROR + "\r"
                : text.replace('\0', '\r')
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> commands.answer(line) + "\r")
                        .collect(Collectors.joining());
        return Optional.of(replies.getBytes(ISO_8859_1));
    }

    private Session greet(Client client) {
        Line line = new Line(client);
        lines.add(line);
        commands.relaysAndInputs().forEach(line::note);
        line.push();
        return line;
    }

    private void changed(int address) {
        if (address <= LAST_BIT && !lines.isEmpty()) {
            lines.forEach(line -> line.note(address));
            bell.run();
        }
    }

    /** One TCP client. If it cannot keep up with the changes, it misses some and gets the latest states. */
    private final class Line implements Session {
        private final Client client;
        private final StringBuilder command = new StringBuilder();
        private final StringBuilder news = new StringBuilder();
        private final BitSet missed = new BitSet();

        Line(Client client) {
            this.client = client;
        }

        void note(int address) {
            if (news.length() < MOST_NEWS) {
                news.append("statechange,")
                        .append(address)
                        .append(',')
                        .append(registers.held(address))
                        .append('\r');
            } else {
                missed.set(address);
            }
        }

        void push() {
            while (!client.congested() && news.length() > 0) {
                client.send(news.toString().getBytes(ISO_8859_1));
                news.setLength(0);
                missed.stream().forEach(this::note);
                missed.clear();
            }
        }

        @Override
        public void receive(ByteBuffer input) {
            while (input.hasRemaining()) {
                char c = (char) (input.get() & 0xFF);
                if (c == '\r' || c == '\n' || c == 0) {
                    endLine();
                    return;
                }
                if (command.length() <= Commands.LONGEST_LINE) {
                    command.append(c);
                }
            }
            client.limitOnce(TIME_FOR_A_LINE, client::drop);
        }

        private void endLine() {
            String text = command.toString();
            command.setLength(0);
            client.liftLimit();
            if (!text.isBlank()) {
                client.send(((text.length() > Commands.LONGEST_LINE ? Commands.ERROR : commands.answer(text)) + "\r")
                        .getBytes(ISO_8859_1));
                push();
            }
            // Any web page can make a browser post lines to this port.
            if (text.startsWith("POST /")) {
                client.finish();
            }
        }

        @Override
        public void drained() {
            push();
        }

        @Override
        public void closed() {
            lines.remove(this);
        }
    }
}

package dev.bcl.hal.barix.protocols;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.barix.io.Registers;
import dev.bcl.hal.io.services.Client;
import dev.bcl.hal.io.services.CoalescingTrigger;
import dev.bcl.hal.io.services.Reactor;
import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.Session;
import dev.bcl.hal.io.services.TcpServer;
import dev.bcl.hal.io.services.UdpServer;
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

    private static final int MAX_NEWS = 16 << 10;
    private static final long TIME_FOR_A_LINE = 60 * Reactor.SECOND;

    private final Commands commands;
    private final Registers registers;
    private final Set<Line> lines = new LinkedHashSet<>();
    private final CoalescingTrigger trigger;

    private CommandPort(Reactor reactor, Commands commands, Registers registers) {
        this.commands = commands;
        this.registers = registers;
        trigger = new CoalescingTrigger(reactor, () -> lines.forEach(Line::push));
    }

    static void start(ServerContext context, Commands commands, Registers registers) {
        CommandPort port = new CommandPort(context.reactor(), commands, registers);
        if (context.port().tcp()) {
            TcpServer.start(context, port::greet);
            registers.onChange(port::changed);
        }
        if (context.port().udp()) {
            UdpServer.start(context, port::answer);
        }
    }

    private Optional<byte[]> answer(Datagram packet) {
        String text = new String(packet.data(), ISO_8859_1);
        // Two devices that answered each other's replies would never stop.
        if (text.startsWith(Commands.ERROR) || text.startsWith("state") || text.isBlank()) {
            return Optional.empty();
        }
        String replies = text.length() > Commands.MAX_LINE_LENGTH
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
            trigger.run();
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
            if (news.length() < MAX_NEWS) {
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
                if (command.length() <= Commands.MAX_LINE_LENGTH) {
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
                client.send(((text.length() > Commands.MAX_LINE_LENGTH ? Commands.ERROR : commands.answer(text)) + "\r")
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

package dev.bcl.hal.barix.protocols;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.barix.io.IoRegisters;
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

    private static final int MAX_PENDING_BYTES = 16 << 10;
    private static final long LINE_TIMEOUT = 60 * Reactor.SECOND;

    private final CommandInterpreter commands;
    private final IoRegisters registers;
    private final Set<TcpClient> clients = new LinkedHashSet<>();
    private final CoalescingTrigger trigger;

    private CommandPort(Reactor reactor, CommandInterpreter commands, IoRegisters registers) {
        this.commands = commands;
        this.registers = registers;
        trigger = new CoalescingTrigger(reactor, () -> clients.forEach(TcpClient::push));
    }

    static void start(ServerContext context, CommandInterpreter commands, IoRegisters registers) {
        CommandPort port = new CommandPort(context.reactor(), commands, registers);
        if (context.port().tcp()) {
            TcpServer.start(context, port::accept);
            registers.onChange(port::changed);
        }
        if (context.port().udp()) {
            UdpServer.start(context, port::answer);
        }
    }

    private Optional<byte[]> answer(Datagram packet) {
        String text = new String(packet.data(), ISO_8859_1);
        // Replies are not answered, or two devices could answer each other for ever.
        if (text.startsWith(CommandInterpreter.ERROR) || text.startsWith("state") || text.isBlank()) {
            return Optional.empty();
        }
        String replies = text.length() > CommandInterpreter.MAX_LINE_LENGTH
                ? CommandInterpreter.ERROR + "\r"
                : text.replace('\0', '\r')
                        .lines()
                        .filter(line -> !line.isBlank())
                        .map(line -> commands.answer(line) + "\r")
                        .collect(Collectors.joining());
        return Optional.of(replies.getBytes(ISO_8859_1));
    }

    private Session accept(Client client) {
        TcpClient session = new TcpClient(client);
        clients.add(session);
        commands.relaysAndInputs().forEach(session::queueChange);
        session.push();
        return session;
    }

    private void changed(int address) {
        if (address <= LAST_BIT && !clients.isEmpty()) {
            clients.forEach(session -> session.queueChange(address));
            trigger.run();
        }
    }

    /** One TCP client. If it cannot keep up with the changes, it misses some and gets the latest states. */
    private final class TcpClient implements Session {
        private final Client client;
        private final StringBuilder command = new StringBuilder();
        private final StringBuilder pending = new StringBuilder();
        private final BitSet missed = new BitSet();

        TcpClient(Client client) {
            this.client = client;
        }

        void queueChange(int address) {
            if (pending.length() < MAX_PENDING_BYTES) {
                pending.append("statechange,")
                        .append(address)
                        .append(',')
                        .append(registers.held(address))
                        .append('\r');
            } else {
                missed.set(address);
            }
        }

        void push() {
            while (!client.congested() && pending.length() > 0) {
                client.send(pending.toString().getBytes(ISO_8859_1));
                pending.setLength(0);
                missed.stream().forEach(this::queueChange);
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
                if (command.length() <= CommandInterpreter.MAX_LINE_LENGTH) {
                    command.append(c);
                }
            }
            client.limitOnce(LINE_TIMEOUT, client::drop);
        }

        private void endLine() {
            String text = command.toString();
            command.setLength(0);
            client.liftLimit();
            if (!text.isBlank()) {
                String reply = text.length() > CommandInterpreter.MAX_LINE_LENGTH
                        ? CommandInterpreter.ERROR
                        : commands.answer(text);
                client.send((reply + "\r").getBytes(ISO_8859_1));
                push();
            }
            // Any web page can make a browser POST commands to this port, so hang up before the body is read.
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
            clients.remove(this);
        }
    }
}

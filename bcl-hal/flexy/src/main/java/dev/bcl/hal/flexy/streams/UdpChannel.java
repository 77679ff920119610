package dev.bcl.hal.flexy.streams;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.runtime.ewon.streams.Channel;
import dev.bcl.runtime.ewon.values.Any;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.UdpPort;

/** A UDP socket to one peer. Each PUT item is a packet, and GET takes one packet or what is left of it. */
final class UdpChannel implements Channel {
    private final UdpPort port;
    private final Endpoint peer;
    private String rest = "";

    UdpChannel(UdpPort port, Endpoint peer) {
        this.port = port;
        this.peer = peer;
    }

    @Override
    public Object get(int max) {
        String data = rest.isEmpty()
                ? port.receive()
                        .map(packet -> new String(packet.data(), ISO_8859_1))
                        .orElse("")
                : rest;
        int count = Math.min(data.length(), max == 0 ? BLOCK : max);
        rest = data.substring(count);
        return data.substring(0, count);
    }

    @Override
    public void put(Object item, boolean endsLine) {
        byte[] bytes = Any.text(item).getBytes(ISO_8859_1);
        if (!port.send(peer, bytes, 0, bytes.length)) {
            throw Errors.io("the packet to " + peer + " cannot be sent");
        }
    }

    @Override
    public boolean isReadable() {
        return !rest.isEmpty() || port.peek().isPresent();
    }

    @Override
    public boolean atEnd() {
        throw Errors.invalid("only a file or an export has an EOF");
    }

    @Override
    public void close() {
        port.close();
    }
}

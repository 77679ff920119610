package dev.bcl.hal.barix.audio;

import dev.bcl.hal.barix.audio.analog.AudioParameter;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.runtime.barix.handles.PacketStream;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;
import java.util.Arrays;

/** Passes a UDP port's packets to the decoder, and sends the encoder's frames to a table of destinations. */
final class UdpTunnel implements Tunnel {
    private static final int FIRST_INPUT = 201;
    private static final int FIRST_RELAY = 1;
    private static final int CONTACTS = 16;

    private final Machine machine;
    private final IoRegisters registers;
    private final AudioStream audio;
    private final PacketStream port;
    private final int[] cells;
    private final int columns;
    private final Buffer outgoing = new Buffer(2048);

    /** The cells are the program's own array, so that it can change the destinations at any time. */
    UdpTunnel(Machine machine, IoRegisters registers, AudioStream audio, PacketStream port, int[] cells, int columns) {
        this.machine = machine;
        this.registers = registers;
        this.audio = audio;
        this.port = port;
        this.cells = cells;
        this.columns = columns;
    }

    /** Offers a packet to the decoder. If this returns false, the program gets the packet. */
    boolean accept(byte[] packet) {
        AudioPlayer player = audio.player;
        if (player == null || packet.length == 0) {
            return false;
        }
        if (!audio.mode.rtp()) {
            // All or nothing, since part of a packet could end in the middle of a sample.
            player.put(packet, 0, packet.length <= player.free() ? packet.length : 0);
            return true;
        }
        RtpPacket frame = player.unpack(packet);
        if (frame != null && player.offer(frame, machine.stamp())) {
            switchRelays(frame.contacts());
        }
        return frame != null;
    }

    @Override
    public void feed() {
        port.collect();
    }

    @Override
    public void deliver() {
        AudioRecorder recorder = audio.recorder;
        if (recorder == null) {
            return;
        }
        int contacts = inputs();
        for (byte[] packet = recorder.packet(contacts); packet != null; packet = recorder.packet(contacts)) {
            outgoing.fill(packet, 0, packet.length);
            for (int row = 0; row < cells.length; row += columns) {
                if (cells[row] != 0) {
                    port.writeToAll(outgoing, packet.length, Arrays.copyOfRange(cells, row, row + 2), 2);
                }
            }
        }
    }

    @Override
    public void end() {
        port.divert(null);
    }

    private int inputs() {
        int mask = audio.mixer.get(AudioParameter.SEND_MASK);
        int states = 0;
        for (int bit = 0; bit < CONTACTS; bit++) {
            states |= registers.held(FIRST_INPUT + bit) == 0 ? 0 : 1 << bit;
        }
        return mask << CONTACTS | (states & mask);
    }

    private void switchRelays(int contacts) {
        int mask = audio.mixer.get(AudioParameter.RECEIVE_MASK) & contacts >>> CONTACTS;
        for (int bit = 0; bit < CONTACTS; bit++) {
            if ((mask >> bit & 1) != 0) {
                registers.control(FIRST_RELAY + bit, contacts >> bit & 1);
            }
        }
    }
}

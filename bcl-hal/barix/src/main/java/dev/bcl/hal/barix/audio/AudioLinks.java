package dev.bcl.hal.barix.audio;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.runtime.barix.handles.Handles;
import dev.bcl.runtime.barix.handles.PacketStream;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.function.BooleanSupplier;

/**
 * The LINK statement, which makes a tunnel between an audio handle and a file or UDP port. Unconfirmed: an audio handle
 * has one link, which ends when either handle is closed.
 */
@Library({"bcl", "bcl-2004"})
public final class AudioLinks {
    private static final int USB_READING = 3;

    private final Machine machine;
    private final Handles handles;
    private final IoRegisters registers;

    public AudioLinks(Machine machine, Handles handles, IoRegisters registers) {
        this.machine = machine;
        this.handles = handles;
        this.registers = registers;
    }

    @Builtin(
            name = "LINK",
            effect = Effect.TIMED,
            only = "bcl",
            needs = Features.AUDIO,
            usage = "LINK handle, handle [, table]",
            summary = "Joins an audio handle to a USB file, or to a UDP port and a table of destinations.")
    public void link(int first, int second) {
        link(first, second, new int[0], 0);
    }

    @Builtin(name = "LINK", effect = Effect.TIMED, only = "bcl", needs = Features.AUDIO)
    public void link(int first, int second, int[] cells, int columns) {
        boolean audioFirst = handles.stream(first) instanceof AudioStream;
        int partner = audioFirst ? second : first;
        Stream other = handles.stream(partner);
        if (!(handles.stream(audioFirst ? first : second) instanceof AudioStream audio)) {
            throw new Fault(BclErrors.STREAM_TYPE, "LINK needs an audio handle; OPEN one with AUD:");
        }
        BooleanSupplier isPartnerOpen =
                () -> handles.mediaType(partner) != 0 && handles.stream(partner).equals(other);
        if (other instanceof PacketStream port) {
            if (columns < 2) {
                throw new Fault(
                        BclErrors.PARAMETER,
                        "LINK to UDP needs a table with an address and a port in each row; DIM it as name(n,1)");
            }
            UdpTunnel tunnel = new UdpTunnel(machine, registers, audio, port, cells, columns);
            audio.link(tunnel, isPartnerOpen);
            port.divert(tunnel::accept);
        } else if (other.mediaType() != USB_READING) {
            throw new Fault(BclErrors.STREAM_TYPE, "LINK joins audio to a UDP port, or to a USB file opened with C_R");
        } else if (audio.player == null || audio.mode.rtp()) {
            throw new Fault(BclErrors.STREAM_TYPE, "LINK plays a file only on an audio handle that decodes raw data");
        } else {
            audio.link(new FileTunnel(machine, other, audio.player), isPartnerOpen);
        }
    }
}

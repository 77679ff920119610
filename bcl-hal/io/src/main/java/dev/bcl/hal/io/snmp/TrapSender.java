package dev.bcl.hal.io.snmp;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.UdpPort;
import java.nio.ByteBuffer;
import org.snmp4j.PDUv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.IpAddress;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;

/** Sends SNMP version 1 traps. */
public final class TrapSender {
    public static final int PORT = 162;

    private TrapSender() {}

    /**
     * Sends a trap, and returns whether the network took it.
     *
     * @throws IllegalArgumentException if it does not fit into one packet
     */
    public static boolean send(Network network, Endpoint receiver, Trap trap) {
        PDUv1 pdu = new PDUv1();
        pdu.setType(PDUv1.V1TRAP);
        pdu.setEnterprise(new OID(trap.enterprise()));
        pdu.setAgentAddress(new IpAddress(ByteBuffer.allocate(4)
                .putInt(network.identity().address().bits())
                .array()));
        pdu.setGenericTrap(trap.generic());
        pdu.setSpecificTrap(trap.specific());
        pdu.setTimestamp(SnmpMessage.ticks(trap.upTime()));
        trap.bindings().forEach(binding -> pdu.add(SnmpMessage.bind(new OID(binding.oid()), binding.value())));
        byte[] packet = new SnmpMessage(
                        SnmpConstants.version1, new OctetString(trap.community().getBytes(UTF_8)), pdu)
                .encode();
        if (packet.length > SnmpMessage.MAX_BYTES) {
            throw new IllegalArgumentException(
                    "the trap takes " + packet.length + " bytes, and a packet holds " + SnmpMessage.MAX_BYTES);
        }
        try (UdpPort port = network.bind(0, () -> {})) {
            return port.send(receiver, packet, 0, packet.length);
        }
    }
}

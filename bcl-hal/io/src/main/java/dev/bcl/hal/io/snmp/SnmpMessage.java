package dev.bcl.hal.io.snmp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Optional;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.asn1.BER;
import org.snmp4j.asn1.BERInputStream;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.TimeTicks;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** One packet of SNMP version 1 or 2c. */
record SnmpMessage(int version, OctetString community, PDU pdu) {
    /** What fits into one Ethernet frame. */
    static final int MAX_BYTES = 1472;

    /** Nothing if the packet is malformed, or of another version. */
    static Optional<SnmpMessage> decode(byte[] packet) {
        try {
            BERInputStream in = new BERInputStream(ByteBuffer.wrap(packet));
            BER.MutableByte type = new BER.MutableByte();
            BER.decodeHeader(in, type);
            Integer32 version = new Integer32();
            version.decodeBER(in);
            if (type.getValue() != BER.SEQUENCE
                    || (version.getValue() != SnmpConstants.version1
                            && version.getValue() != SnmpConstants.version2c)) {
                return Optional.empty();
            }
            OctetString community = new OctetString();
            community.decodeBER(in);
            PDU pdu = version.getValue() == SnmpConstants.version1 ? new PDUv1() : new PDU();
            pdu.decodeBER(in);
            return Optional.of(new SnmpMessage(version.getValue(), community, pdu));
        } catch (IOException | RuntimeException e) {
            // The library reports some malformed packets with unchecked exceptions.
            return Optional.empty();
        }
    }

    byte[] encode() {
        try {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Integer32 number = new Integer32(version);
            BER.encodeHeader(out, BER.SEQUENCE, number.getBERLength() + community.getBERLength() + pdu.getBERLength());
            number.encodeBER(out);
            community.encodeBER(out);
            pdu.encodeBER(out);
            return out.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** An object with a value of one of the types that {@link Binding} lists. */
    static VariableBinding bind(OID oid, Object value) {
        Variable variable;
        if (value instanceof Integer number) {
            variable = new Integer32(number);
        } else if (value instanceof Duration time) {
            variable = new TimeTicks(ticks(time));
        } else if (value instanceof Binding.Identifier identifier) {
            variable = new OID(identifier.oid());
        } else {
            variable = new OctetString(((String) value).getBytes(ISO_8859_1));
        }
        return new VariableBinding(oid, variable);
    }

    static long ticks(Duration time) {
        return time.toMillis() / 10 & 0xFFFF_FFFFL;
    }
}

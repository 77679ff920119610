package dev.bcl.hal.io.snmp;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.hal.io.services.ServerContext;
import dev.bcl.hal.io.services.UdpServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.mp.SnmpConstants;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.Null;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;

/** Answers GET, GETNEXT, GETBULK and SET. A malformed packet or an unknown community gets no answer. */
public final class SnmpAgent {
    /** Room for what surrounds the objects in a packet, apart from the community. */
    private static final int ENVELOPE = 40;

    /**
     * Ends a request with an error status and an error index. The index counts the objects from 1, and is 0 for none.
     */
    private static final class Refusal extends RuntimeException {
        final int status;
        final int index;

        Refusal(int status, int index) {
            super(null, null, false, false);
            this.status = status;
            this.index = index;
        }
    }

    private final Mib mib;
    private final SnmpMessage request;
    private final boolean isVersion1;
    private final List<? extends VariableBinding> requested;

    private SnmpAgent(Mib mib, SnmpMessage request) {
        this.mib = mib;
        this.request = request;
        isVersion1 = request.version() == SnmpConstants.version1;
        requested = request.pdu().getVariableBindings();
    }

    public static void start(ServerContext context, Set<String> communities, Mib mib) {
        UdpServer.start(
                context,
                packet -> SnmpMessage.decode(packet.data())
                        .filter(request -> communities.contains(
                                new String(request.community().getValue(), UTF_8)))
                        .flatMap(request -> new SnmpAgent(mib, request).answer()));
    }

    private Optional<byte[]> answer() {
        int type = request.pdu().getType();
        if (type != PDU.GET && type != PDU.GETNEXT && type != PDU.SET && (type != PDU.GETBULK || isVersion1)) {
            return Optional.empty();
        }
        byte[] reply;
        try {
            if (!(type == PDU.SET ? mib.writable : mib.readable).getAsBoolean()) {
                throw new Refusal(PDU.noAccess, Math.min(1, requested.size()));
            }
            reply = reply(
                    PDU.noError, 0, type == PDU.SET ? set() : type == PDU.GETBULK ? bulk() : get(type == PDU.GETNEXT));
        } catch (Refusal e) {
            reply = reply(isVersion1 ? inVersion1(e.status) : e.status, e.index, requested);
        }
        return Optional.of(reply.length <= SnmpMessage.MAX_BYTES ? reply : reply(PDU.tooBig, 0, List.of()));
    }

    private static int inVersion1(int status) {
        return switch (status) {
            case PDU.wrongType, PDU.wrongValue -> PDU.badValue;
            case PDU.tooBig -> status;
            default -> PDU.noSuchName;
        };
    }

    private byte[] reply(int status, int index, List<? extends VariableBinding> bindings) {
        PDU pdu = isVersion1 ? new PDUv1() : new PDU();
        pdu.setType(PDU.RESPONSE);
        pdu.setRequestID(request.pdu().getRequestID());
        pdu.setErrorStatus(status);
        pdu.setErrorIndex(index);
        bindings.forEach(pdu::add);
        return new SnmpMessage(request.version(), request.community(), pdu).encode();
    }

    private List<VariableBinding> get(boolean next) {
        List<VariableBinding> found = new ArrayList<>();
        for (VariableBinding binding : requested) {
            found.add(find(binding.getOid(), next));
            if (isVersion1 && found.get(found.size() - 1).isException()) {
                throw new Refusal(PDU.noSuchName, found.size());
            }
        }
        return found;
    }

    private VariableBinding find(OID oid, boolean next) {
        OID key = next ? mib.items.higherKey(oid) : oid;
        Mib.Item item = key == null ? null : mib.items.get(key);
        return key == null || item == null
                ? new VariableBinding(oid, next ? Null.endOfMibView : Null.noSuchObject)
                : SnmpMessage.bind(key, item.reader().get());
    }

    /**
     * GETBULK: the successor of each non-repeater, then repeated successors of the other objects, as many as fit in a
     * packet.
     */
    private List<VariableBinding> bulk() {
        int nonRepeaters = Math.min(Math.max(0, request.pdu().getNonRepeaters()), requested.size());
        int repeated = requested.size() - nonRepeaters;
        long total = nonRepeaters + (long) repeated * Math.max(0, request.pdu().getMaxRepetitions());
        List<VariableBinding> found = new ArrayList<>();
        int room = SnmpMessage.MAX_BYTES - ENVELOPE - request.community().length();
        int ended = 0;
        for (int i = 0; i < total && (i < requested.size() || ended < repeated); i++) {
            VariableBinding next =
                    find((i < requested.size() ? requested.get(i) : found.get(i - repeated)).getOid(), true);
            room -= next.getBERLength();
            if (room < 0) {
                break;
            }
            found.add(next);
            ended = next.isException() && i >= nonRepeaters ? ended + 1 : 0;
        }
        return found;
    }

    /** Sets all of the objects, or none. */
    private List<? extends VariableBinding> set() {
        if (reply(PDU.noError, 0, requested).length > SnmpMessage.MAX_BYTES) {
            throw new Refusal(PDU.tooBig, 0);
        }
        List<Runnable> writes = new ArrayList<>();
        for (VariableBinding binding : requested) {
            int index = writes.size() + 1;
            Mib.Item item = mib.items.get(binding.getOid());
            Consumer<Object> writer = item == null ? null : item.writer();
            if (item == null || writer == null) {
                throw new Refusal(item == null ? PDU.noCreation : PDU.notWritable, index);
            }
            Object value = valueOf(binding.getVariable());
            if (!item.reader().get().getClass().isInstance(value)) {
                throw new Refusal(PDU.wrongType, index);
            }
            if (!item.accepts().test(value)) {
                throw new Refusal(PDU.wrongValue, index);
            }
            writes.add(() -> writer.accept(value));
        }
        writes.forEach(Runnable::run);
        return requested;
    }

    private static Object valueOf(Variable variable) {
        return variable instanceof Integer32 number
                ? (Object) number.getValue()
                : variable instanceof OctetString text ? new String(text.getValue(), ISO_8859_1) : variable;
    }
}

package dev.bcl.barix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.snmp4j.CommunityTarget;
import org.snmp4j.PDU;
import org.snmp4j.PDUv1;
import org.snmp4j.Snmp;
import org.snmp4j.event.ResponseEvent;
import org.snmp4j.event.ResponseListener;
import org.snmp4j.smi.Address;
import org.snmp4j.smi.Integer32;
import org.snmp4j.smi.OID;
import org.snmp4j.smi.OctetString;
import org.snmp4j.smi.UdpAddress;
import org.snmp4j.smi.Variable;
import org.snmp4j.smi.VariableBinding;
import org.snmp4j.transport.DefaultUdpTransportMapping;

@Timeout(120)
class SnmpTest {
    private static final String VALUE = "1.3.6.1.4.1.17491.1.1.2.1.2.";
    private static final String TEXT = "1.3.6.1.4.1.17491.1.5.1.1.1.2.";

    private LiveDevice live;
    private Snmp manager;

    @BeforeEach
    void start() throws IOException {
        String source =
                "DIM _S04$(200), _S05$(4)\nFOR i=1 TO 130\n_S04$=_S04$+\"x\"\nNEXT\nIOCTL 701,42\n10 LOCK 1,mask\nheld=mask\nDELAY 5\nGOTO 10";
        live = new LiveDevice(WebDevice.device("audio", source).option("community", "plant"), "snmp");
        manager = new Snmp(new DefaultUdpTransportMapping(new UdpAddress("127.0.0.1/0")));
        manager.listen();
    }

    @AfterEach
    void stop() throws IOException {
        manager.close();
        live.close();
    }

    private static VariableBinding object(String oid) {
        return new VariableBinding(new OID(oid));
    }

    private static VariableBinding object(String oid, Variable value) {
        return new VariableBinding(new OID(oid), value);
    }

    private CommunityTarget<UdpAddress> agent(int version, String community) {
        CommunityTarget<UdpAddress> agent =
                new CommunityTarget<>(new UdpAddress("127.0.0.1/" + live.port("snmp")), new OctetString(community));
        agent.setVersion(version - 1);
        agent.setTimeout(60_000);
        return agent;
    }

    private PDU ask(int version, int type, VariableBinding... objects) throws IOException {
        PDU request = version == 1 ? new PDUv1() : new PDU();
        request.setType(type);
        request.addAll(objects);
        if (type == PDU.GETBULK) {
            request.setNonRepeaters(1);
            request.setMaxRepetitions(Integer.MAX_VALUE);
        }
        return manager.send(request, agent(version, "plant")).getResponse();
    }

    @Test
    void readsUnderBothProductNumbersAndWalksToTheEnd() throws IOException {
        for (int version = 1; version <= 2; version++) {
            assertThat(ask(
                                    version,
                                    PDU.GET,
                                    object(VALUE + 701),
                                    object("1.3.6.1.4.1.17491.1.2.2.1.2.701"),
                                    object(TEXT + 4),
                                    object(TEXT + 6))
                            .getVariableBindings())
                    .extracting(VariableBinding::toValueString)
                    .containsExactly("42", "42", "x".repeat(127), "");
            assertThat(ask(version, PDU.GETNEXT, object(VALUE + 700)).get(0)).hasToString(VALUE + "701 = 42");
        }
        assertThat(ask(1, PDU.GETNEXT, object(TEXT + 64)).getErrorStatus()).isEqualTo(PDU.noSuchName);
        assertThat(ask(2, PDU.GETNEXT, object(TEXT + 64)).get(0).toValueString())
                .isEqualTo("endOfMibView");
        assertThat(ask(2, PDU.GETBULK, object(VALUE + 700), object(TEXT + 62)).getVariableBindings())
                .extracting(VariableBinding::toValueString)
                .containsExactly("42", "", "", "endOfMibView");
        assertThat(ask(2, PDU.GETBULK, object("1.3"), object(VALUE + 1)).getBERLength())
                .isBetween(1300, 1472);
        assertThat(ask(2, PDU.GET, Collections.nCopies(12, object(TEXT + 4)).toArray(VariableBinding[]::new))
                        .getErrorStatus())
                .isEqualTo(PDU.tooBig);
    }

    @Test
    void setsAllObjectsOrNone() throws IOException {
        assertThat(ask(2, PDU.SET, object(VALUE + 1, new Integer32(1)), object(TEXT + 5, new OctetString("abc")))
                        .getErrorStatus())
                .isZero();
        Map.of(
                        object(VALUE + 201, new Integer32(1)),
                        PDU.notWritable,
                        object(VALUE + 702, new OctetString("1")),
                        PDU.wrongType,
                        object(TEXT + 5, new OctetString("abcd")),
                        PDU.wrongValue,
                        object(VALUE + 5000, new Integer32(1)),
                        PDU.noCreation)
                .forEach((wrong, status) -> assertThatCode(() -> {
                            PDU reply = ask(2, PDU.SET, object(VALUE + 1, new Integer32(0)), wrong);
                            assertThat(List.of(reply.getErrorStatus(), reply.getErrorIndex()))
                                    .containsExactly(status, 2);
                        })
                        .doesNotThrowAnyException());
        assertThat(List.of(live.device.get("io.1"), live.device.get("var._S05$")))
                .containsExactly(1, "abc");
    }

    @Test
    void aWrongCommunityAndTheLockMaskChangeNothing() throws IOException {
        VariableBinding relayOn = object(VALUE + 1, new Integer32(1));
        PDU unheard = new PDU(PDU.SET, List.of(relayOn));
        manager.send(unheard, agent(2, "private"), null, new ResponseListener() {
            @Override
            public <A extends Address> void onResponse(ResponseEvent<A> event) {}
        });
        assertThat(ask(2, PDU.GET, object(VALUE + 1)).get(0).toValueString()).isEqualTo("0");
        lock(1);
        assertThat(ask(2, PDU.SET, relayOn).getErrorStatus()).isEqualTo(PDU.noAccess);
        assertThat(ask(2, PDU.GET, object(VALUE + 1)).get(0).toValueString()).isEqualTo("0");
        lock(2);
        assertThat(ask(1, PDU.GET, object(VALUE + 1)).getErrorStatus()).isEqualTo(PDU.noSuchName);
    }

    private void lock(int mask) {
        live.device.set("var.mask", mask);
        await().atMost(Duration.ofMinutes(1))
                .pollDelay(Duration.ZERO)
                .until(() -> live.device.getInt("var.held") == mask);
    }
}

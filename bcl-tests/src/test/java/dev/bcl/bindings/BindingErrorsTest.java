package dev.bcl.bindings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Device;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nothing here is ever run, so no link is ever started. */
class BindingErrorsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            modbus: localhost  | io.1: {to: rak, coil: 0}                       | 4:3: bindings io.1: there is no link 'rak' under 'links'; did you mean rack?
            modbus: localhost  | io.9999: {to: rack, coil: 0}                   | 4:3: bindings io.9999: there is no point io.9999
            modbus: localhost  | io.1: {coil: 0}                                | give one of from, to, status
            modbus: localhost  | io.1: rack                                     | 4:9: expected keys with values
            modbus: localhost  | io.1: {to: rack, coil: 0, save: 0}             | unknown key 'save'; did you mean safe?
            modbus: localhost  | io.1: {to: rack, coli: 0}                      | did you mean coil?
            modbus: localhost  | io.1: {to: rack, coil: 65536}                  | coil takes a whole number from 0 to 65535
            modbus: localhost  | io.1: {to: rack, coil: 0, safe: maybe}         | io.1 takes a whole number
            modbus: localhost  | io.1: {to: rack, input-register: 0}            | input register 0 of unit 1 can only be read
            modbus: localhost  | io.1: {to: rack, register: 0, scale: 0}        | the scale cannot be 0
            modbus: localhost  | io.1: {to: rack, register: 0, format: float}   | format takes uint16 or int16
            modbus: localhost  | io.1: {to: rack, coil: 0, invert: yes}         | invert takes true or false, not 'yes'
            modbus: localhost  | {io.1: {to: rack, register: 0, format: int32}, io.2: {to: rack, register: 1}} | already bound to holding register 1
            modbus: localhost  | io.1: [{to: rack, coil: 0}, {from: rack, coil: 0}] | cannot read what it writes
            modbus: localhost:0 | io.1: {to: rack, coil: 0}                     | 2:3: links rack: modbus takes a host name
            modbus: localhost, poll: 100 | io.1: {to: rack, coil: 0}            | poll: '100' is not a duration
            modbus-rtu: ttyUSB0 | io.1: {to: rack, coil: 0}                     | takes a serial port such as /dev/ttyUSB0
            modbus-rtu: ./tty, unit: 0 | io.1: {to: rack, coil: 0}              | unit takes a whole number from 1
            mqtt: localhost    | io.1: {to: rack, topic: a/+}                   | + and # are for subscriptions
            mqtt: localhost    | io.1: {to: rack, coil: 0}                      | unknown key 'coil'
            mqtt: localhost, password: x | io.1: {to: rack, topic: a}           | 'user' needs a value
            mqtt: localhost, user: me, password-env: BCL_UNSET | io.1: {to: rack, topic: a} | BCL_UNSET is not set
            mqtt: localhost, ca: site.yaml | io.1: {to: rack, topic: a}         | holds no certificate in PEM form
            gpio: chip         | io.1: {to: rack, line: 1}                      | GPIO needs its extension
            one-wire: w1       | io.1: {to: rack, sensor: a}                    | a sensor can only be read
            """)
    void namesThePlaceAndTheCause(String link, String binding, String words) {
        String config = "links:\n  rack: {" + link + "}\nbindings:\n  " + binding + "\n";
        assertThatThrownBy(() -> Site.builder(folder, Site.IDLE, config).build())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("site.yaml:", words);
    }

    @Test
    void aMessageNeverQuotesAPassword() throws IOException {
        for (String link : List.of(
                "{mqtt: localhost, user: me, password: hunter2, x: 1}",
                "{password: hunter2",
                "{mqtt: 'me:hunter2@localhost'}")) {
            Device.Builder builder = Site.builder(folder, Site.IDLE, "").option("links", "home=" + link);
            assertThatThrownBy(builder::build)
                    .hasMessageStartingWith("--links home: ")
                    .hasMessageNotContaining("hunter2");
        }
    }

    @Test
    void aSimulationNeedsNoSecretsAndNoDriver() throws IOException {
        try (Site site = new Site(folder, Site.IDLE, """
                network: sim
                links:
                  home: {mqtt: localhost, user: me, password-env: BCL_UNSET, ca: missing.pem}
                  pins: {gpio: chip}
                bindings:
                  io.1: [{to: home, topic: a}, {to: pins, line: 1}]
                """)) {
            assertThat(site.device.messages()).singleElement().asString().contains("the bindings are off");
        }
    }
}

package dev.bcl.hal.barix;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.runtime.barix.formats.Formatter;
import dev.bcl.runtime.outside.Identity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private final TestDevice b = TestDevice.barionet().build();
    private final Formatter formatter = b.library(Formatter.class);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %u|65537|1
            %lu|-1|4294967295
            %d|65535|-1
            %ld|-70000|-70000
            %04x|255|00ff
            %x|-1|ffff
            %lX|-2|FFFFFFFE
            [%5d]|-42|[  -42]
            [%-5d]|-42|[-42  ]
            [%05d]|-42|[-0042]
            %2u|12345|12345
            %c!|65|A!
            a%cb|256|a
            %s|1922|1922
            %u%%|7|7%
            %q %u %|7|%q 7 %
            %0.2F|2150|21.50
            %.3F|-5|-0.005
            [%6.1F]|215|[  21.5]
            %0.0F|7|7
            %0.2F|-2147483648|-21474836.48
            %V|0|B1.30
            %1V|0|B1.30_20110902
            %A|1|192.168.0.2
            %1A|1|192.168.000.002
            %A|2|255.255.255.0
            %A|5|192.168.0.255
            %A|6|0.0.0.0
            %lA|-939392758|10.1.2.200
            %1lA|-939392758|010.001.002.200
            %t|0|2601050607
            %1t|0|260105060708
            %2t|0|202601050607
            %4t|0|2601050707
            %8t|0|32601050607
            %32t|0|26010506072
            %19t|1709211909|20240229130509
            %18t|0|197001010000
            %18t|-1|210602070628
            """)
    void formatsAnInteger(String format, int value, String expected) {
        assertThat(formatter.format(format, value)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "%1A|192.168.0.2",
                "%01A|192.168.000.002",
                "%2A|255.255.255.0",
                "%05A|192.168.000.255",
                "%16t|2601050607"
            })
    void the2004EditionPicksByTheNumberInTheFormat(String format, String expected) {
        assertThat(TestDevice.barionet()
                        .of2004()
                        .build()
                        .library(Formatter.class)
                        .format(format, 0))
                .isEqualTo(expected);
    }

    @Test
    void tellsTheNetworksIdentity() {
        Identity identity = b.network.attach(TestDevice.ADDRESS).identity();
        assertThat(formatter.format("%H", 0)).isEqualTo(String.format("%012X", identity.mac()));
        assertThat(formatter.format("%1H", 0)).matches("(..:){5}..");
        assertThat(formatter.format("%A", 3)).isEqualTo(identity.gateway().toString());
        assertThat(formatter.format("%A", 4)).isEqualTo(identity.dns().toString());
    }

    @Test
    void formatsAString() {
        assertThat(formatter.format("[%s][%5s][%-5s][%.2s][%fs]", "abc")).isEqualTo("[abc][  abc][abc  ][ab][abc]");
        assertThat(b.errorOf(() -> formatter.format("%ld", "abc"))).isEqualTo(7);
    }
}

package dev.bcl.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.Bcl;
import dev.bcl.BclCompiler;
import dev.bcl.CompileException;
import dev.bcl.Device;
import dev.bcl.RunException;
import dev.bcl.api.found.Halves;
import dev.bcl.spi.BasicFunction;
import dev.bcl.spi.BasicTarget;
import dev.bcl.spi.Equipment;
import dev.bcl.spi.Terminals;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class ExtensionsTest {
    public static final class Maths {
        private int calls;

        @BasicFunction(pure = true)
        public static boolean isPrime(int n) {
            return BigInteger.valueOf(n).isProbablePrime(20);
        }

        @BasicFunction("TICKET")
        public int next() {
            return ++calls;
        }

        @BasicFunction
        public void skip(int count) {
            calls += count;
        }

        @BasicFunction
        public static String greet(String name) {
            if (name.isEmpty()) {
                throw new IllegalArgumentException("nobody to greet");
            }
            return "hello " + name;
        }
    }

    public static final class Clash {
        @BasicFunction
        public static int len(String text) {
            return 0;
        }
    }

    public static final class Unfit {
        @BasicFunction
        public static long wide() {
            return 0;
        }
    }

    @BasicTarget(name = "oven", base = "barionet")
    public static final class Oven implements Equipment {
        private double heat;

        @Override
        public void connect(Terminals terminals) {
            terminals.addPoint("oven.heat", () -> heat, value -> heat = value);
            terminals.every(Duration.ofSeconds(1), () -> heat += terminals.getInt("io.1"));
            terminals.onChange("io.1", on -> terminals.set("io.201", on));
        }

        @BasicFunction
        public int degrees() {
            return (int) heat;
        }
    }

    private static List<String> output(BclCompiler compiler, String source) {
        try (Device device = compiler.dialect("bcl")
                .compile("p.bas", source)
                .device()
                .virtualClock()
                .build()) {
            device.runFor(Duration.ofMinutes(1));
            return device.output();
        }
    }

    @Test
    void methodsBecomeFunctionsAndStatementsWithAnObjectForEachDevice() {
        String source = "SKIP 5\nSYSLOG GREET$(\"you\")+STR$(IsPrime(7))+STR$(TICKET())";
        for (int device = 0; device < 2; device++) {
            assertThat(output(Bcl.compiler().extension(Maths.class), source)).containsExactly("hello you-16");
        }
    }

    @Test
    void anExceptionIsARunTimeErrorThatTheProgramCanHandle() {
        BclCompiler compiler = Bcl.compiler().extension(Maths.class);
        assertThatThrownBy(() -> output(compiler, "\na$=GREET$(\"\")"))
                .isInstanceOf(RunException.class)
                .hasMessageContainingAll("p.bas:2", "nobody to greet");
        assertThat(output(compiler, "ON ERROR GOSUB 9\na$=GREET$(\"\")\nEND\n9 SYSLOG STR$(_ERL_)\nRETURN"))
                .containsExactly("2");
    }

    @Test
    void callsAreTypeChecked() {
        assertThatThrownBy(() -> output(Bcl.compiler().extension(Maths.class), "a$=GREET$(1)"))
                .isInstanceOf(CompileException.class)
                .hasMessageContaining("p.bas:1:");
    }

    @Test
    void aMethodThatCannotBeUsedIsNamed() {
        assertThatThrownBy(() -> output(Bcl.compiler().extension(Clash.class), "END"))
                .hasMessageContainingAll("Clash.len", "is taken");
        assertThatThrownBy(() -> output(Bcl.compiler().extension(Unfit.class), "END"))
                .hasMessageContainingAll("Unfit.wide", "no long");
    }

    @Test
    void aTargetsEquipmentSharesItsObjectWithItsFunctions() {
        assertThat(output(
                        Bcl.compiler().extension(Oven.class).target("oven"),
                        "IOCTL 1,1\nDELAY 10500\nSYSLOG STR$(DEGREES())+\" \"+STR$(IOSTATE(201))"))
                .containsExactly("10 1");
    }

    @Test
    void aPackageIsSearchedForExtensions() {
        BclCompiler compiler = Bcl.compiler().extensionsIn(Halves.class.getPackageName());
        try (Device device =
                compiler.compile("a.bas", "n=HALF(84)").device().virtualClock().build()) {
            device.run();
            assertThat(device.getInt("var.n")).isEqualTo(42);
        }
    }
}

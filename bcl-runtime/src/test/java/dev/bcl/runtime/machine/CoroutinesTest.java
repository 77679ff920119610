package dev.bcl.runtime.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.bcl.runtime.machine.Coroutines.Coroutine;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class CoroutinesTest {
    private final List<String> log = new ArrayList<>();
    private final Machine machine = FakeProgram.machine(true, log);

    @Test
    void controlGoesWhereItIsTransferredAndWhereABodyPoints() {
        Coroutines all = new Coroutines(machine);
        Coroutine second = new Coroutine(() -> {
            log.add("second");
            return all.root();
        });
        Coroutine first = new Coroutine(() -> {
            log.add("first begins");
            all.transfer(all.root());
            log.add("first ends");
            return second;
        });
        all.transfer(first);
        log.add("root");
        all.transfer(first);
        assertThat(log).containsExactly("first begins", "root", "first ends", "second");
    }

    @Test
    void theRunningCoroutineControlsTheDeviceAndHasItsOwnDepthAndHandlerState() {
        Coroutines all = new Coroutines(machine);
        machine.depth = 6;
        machine.interrupting = true;
        all.transfer(new Coroutine(() -> {
            assertThat(machine.gate.inControl()).isTrue();
            assertThat(machine.depth).isZero();
            assertThat(machine.interrupting).isFalse();
            machine.depth = 2;
            return all.root();
        }));
        assertThat(machine.gate.inControl()).isTrue();
        assertThat(machine.depth).isEqualTo(6);
        assertThat(machine.interrupting).isTrue();
    }

    @Test
    void whatACoroutineThrowsIsThrownInTheRoot() {
        Coroutines all = new Coroutines(machine);
        Error error = new StackOverflowError();
        Coroutine failing = new Coroutine(() -> {
            throw error;
        });
        assertThatThrownBy(() -> all.transfer(failing)).isSameAs(error);
    }

    @Test
    void closeUnwindsTheSuspendedCoroutinesInTheOrderOfTheirStart() {
        Coroutines all = new Coroutines(machine);
        for (String name : List.of("a", "b")) {
            all.transfer(new Coroutine(() -> {
                try {
                    all.transfer(all.root());
                    log.add(name + " went on");
                    return all.root();
                } finally {
                    log.add(name + " unwound");
                }
            }));
        }
        all.close();
        assertThat(log).containsExactly("a unwound", "b unwound");
    }
}

package dev.bcl.hal.flexy.services;

import dev.bcl.base.program.Effect;
import dev.bcl.hal.flexy.outside.IoService;
import dev.bcl.hal.flexy.outside.Outcomes;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.values.Errors;
import dev.bcl.runtime.machine.Machine;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** IOSEND and IORCV, with their three slots. */
@Library("ewon")
public final class IoKeywords {
    private static final int SLOTS = 3;
    private static final int FREE = -2;
    private static final int RUNNING = -1;

    private static final class Slot {
        IoService.Reply reply = new IoService.Reply(RUNNING, "");
    }

    private final Machine machine;
    private final IoService service;
    private final Map<Integer, Slot> slots = new HashMap<>();

    IoKeywords(Machine machine, IoService service) {
        this.machine = machine;
        this.service = service;
    }

    @Builtin(
            name = "IOSEND",
            effect = Effect.TIMED,
            usage = "IOSEND server$, address$, command$",
            summary = "Passes a request to an IO server, and gives its slot.")
    public int send(String server, String address, String command) {
        int number = IntStream.rangeClosed(1, SLOTS)
                .filter(free -> !slots.containsKey(free))
                .findFirst()
                .orElseThrow(() -> Errors.failed("all three slots are in use; IORCV frees one"));
        Slot slot = new Slot();
        var unused = service.send(server, address, command)
                .whenComplete((reply, thrown) -> machine.post(() -> {
                    slot.reply = reply != null ? reply : new IoService.Reply(Outcomes.FAILED, "");
                    machine.externalChange();
                }));
        slots.put(number, slot);
        machine.progressed();
        return number;
    }

    @Builtin(
            name = "IORCV",
            effect = Effect.TIMED,
            usage = "IORCV slot[, mode]",
            summary = "The answer, #FREE, #RUN or #ERR. Mode -1 keeps the slot, and 1 gives the status as a number.")
    public Object receive(int number, int mode) {
        Slot slot = slots.get(number);
        int status = slot == null ? FREE : slot.reply.outcome();
        machine.polled();
        if (Errors.within(mode, -1, 1, "the mode") == 1) {
            return status;
        }
        if (slot == null || status == RUNNING) {
            return slot == null ? "#FREE" : "#RUN";
        }
        if (mode == 0) {
            slots.remove(number);
            machine.progressed();
        }
        return status == Outcomes.DONE ? slot.reply.data() : "#ERR";
    }

    @Builtin(name = "IORCV", effect = Effect.TIMED)
    public Object receive(int number) {
        return receive(number, 0);
    }

    public void stop() {
        slots.clear();
    }
}

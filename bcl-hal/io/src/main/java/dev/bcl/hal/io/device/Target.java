package dev.bcl.hal.io.device;

import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;

/** A kind of device. A target is a public class with a public constructor without parameters, and a {@link TargetInfo}. */
public interface Target {
    /** Builds the hardware of one device. It must not open anything outside before its program does. */
    Board build(Machine machine, Wiring wiring, Changes changes);
}

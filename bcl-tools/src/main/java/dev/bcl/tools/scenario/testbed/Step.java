package dev.bcl.tools.scenario.testbed;

import dev.bcl.hal.io.steps.StepFailure;

/** A step that has been read. */
public interface Step {
    /**
     * Before the first step runs: checks the names in this one against the devices, and gives what it does. That throws
     * a {@link StepFailure} if an expectation is not met.
     */
    Runnable bind(Testbed testbed);
}

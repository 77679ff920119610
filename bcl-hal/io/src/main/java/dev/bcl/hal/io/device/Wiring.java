package dev.bcl.hal.io.device;

import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.State;
import java.util.Set;

/**
 * What one device is attached to.
 *
 * @param dialect the dialect of its program
 * @param features those that its {@link TargetInfo} lists
 * @param files the files that it starts with
 * @param timeLimited whether the run ends after a span of device time that was given at its start
 */
public record Wiring(
        String dialect,
        Set<String> features,
        Network network,
        SerialPorts serial,
        State state,
        FileSource files,

        boolean timeLimited,
        TargetOptions targetOptions,
        SharedRegistry registry) {}

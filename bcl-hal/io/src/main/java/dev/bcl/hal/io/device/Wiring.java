package dev.bcl.hal.io.device;

import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.SerialPorts;
import dev.bcl.runtime.state.FileSource;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * What one device is attached to.
 *
 * @param dialect the dialect of its program
 * @param features those that its {@link TargetInfo} lists
 * @param files the files that it starts with
 * @param shares host folders that stand for network shares, by {@code host/share} in lower case
 * @param syslog where the user wants the program's log sent over UDP, if anywhere; the address 0.0.0.0 stands for
 *     the one that the device itself is set up with
 * @param timeLimited whether the run ends after a span of device time that was given at its start
 */
public record Wiring(
        String dialect,
        Set<String> features,
        Network network,
        SerialPorts serial,
        State state,
        FileSource files,
        Map<String, FileTree> shares,
        Optional<Endpoint> syslog,
        boolean timeLimited,
        TargetOptions targetOptions,
        SharedRegistry registry) {
    /** The engine leaves the shares and the syslog host empty; a target that has options for them fills them in. */
    public Wiring with(Map<String, FileTree> otherShares, Optional<Endpoint> otherSyslog) {
        return new Wiring(
                dialect,
                features,
                network,
                serial,
                state,
                files,
                otherShares,
                otherSyslog,
                timeLimited,
                targetOptions,
                registry);
    }
}

package dev.bcl.hal.io.services;

import dev.bcl.hal.io.network.PortUnavailable;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.outside.Listener;
import dev.bcl.runtime.outside.Network;
import dev.bcl.runtime.outside.OutsideException;
import dev.bcl.runtime.outside.UdpPort;
import dev.bcl.runtime.state.StateException;

/** Where a service runs. */
public record ServerContext(ServicePort port, Network network, Reactor reactor, Access access) {
    /** Opens the TCP port. */
    Listener listen(Runnable onChange) {
        try {
            return network.serve(port.number(), onChange);
        } catch (OutsideException e) {
            throw advisingServe(e);
        }
    }

    /** Opens the UDP port. */
    UdpPort bind(Runnable onChange) {
        try {
            return network.bind(port.number(), onChange);
        } catch (OutsideException e) {
            throw advisingServe(e);
        }
    }

    /** A network advises {@code --port}, which is for the ports of the program and not for those of services. */
    private OutsideException advisingServe(OutsideException e) {
        return PortUnavailable.advising("--serve " + port.name(), e);
    }

    /** Does what one client asks for, and says whether that went well. What goes wrong must not end the program. */
    public boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (Halt e) {
            throw e;
        } catch (RuntimeException e) {
            reactor.report("the " + port.name() + " service has dropped a request: "
                    + (e instanceof StateException ? e.getMessage() : e.toString()));
            return false;
        }
    }
}

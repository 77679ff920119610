package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.io.services.Services;

/**
 * A network service that only some targets have. Each target lists its own, so that the jar from {@code bcl compile}
 * leaves out the libraries of the others.
 */
public interface Protocol {
    void offerTo(Services services);
}

package dev.bcl.hal.barix.protocols;

import dev.bcl.hal.io.services.Services;

/** A service that only some targets have. Each names its own, so that a jar holds the libraries of no others. */
public interface Protocol {
    void offerTo(Services services);
}

package dev.bcl.hal.flexy.host;

import java.io.IOException;

/** A server has been reached, and has said no. */
final class ServerRefusal extends IOException {
    final int outcome;

    /** Takes one of the {@link Outcomes}, and a reason that holds no password. */
    ServerRefusal(int outcome, String reason) {
        super(reason);
        this.outcome = outcome;
    }
}

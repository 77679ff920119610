package dev.bcl.hal.flexy.host;

import java.io.IOException;

/** A server was reached, but has refused the request or given an unusable answer. */
final class ServerRefusal extends IOException {
    final int outcome;

    /** Takes one of the {@link Outcomes}, and a reason that holds no password. */
    ServerRefusal(int outcome, String reason) {
        super(reason);
        this.outcome = outcome;
    }
}

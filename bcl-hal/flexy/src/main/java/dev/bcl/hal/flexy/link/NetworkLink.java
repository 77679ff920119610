package dev.bcl.hal.flexy.link;

import dev.bcl.runtime.ewon.script.Handler;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Ipv4;
import dev.bcl.runtime.points.Changes;
import java.util.ArrayList;
import java.util.List;

/** The WAN, VPN or PPP link: up or down, with the script's action for a change. */
public final class NetworkLink {
    private static final int WENT_UP = 1;
    private static final int WENT_DOWN = 2;

    private final String name;
    private final String address;
    private final Machine machine;
    private final Changes changes;
    private final List<Runnable> listeners = new ArrayList<>();
    final Handler handler;
    private boolean up;

    NetworkLink(String name, String address, Machine machine, Changes changes, Handler handler) {
        this.name = name;
        this.address = address;
        this.machine = machine;
        this.changes = changes;
        this.handler = handler;
    }

    /** Its point, such as {@code link.wan}. */
    public String point() {
        return "link." + name;
    }

    public boolean isUp() {
        return up;
    }

    public String address() {
        return up ? address : Ipv4.ANY.toString();
    }

    public void set(boolean next) {
        if (next != up) {
            up = next;
            machine.externalChange();
            changes.announce(point(), up ? 1 : 0);
            handler.fire(up ? WENT_UP : WENT_DOWN);
            for (Runnable listener : List.copyOf(listeners)) {
                listener.run();
            }
        }
    }

    /** Adds a listener that runs after each change. */
    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    /** Posts the link's action if it is up. On the device a link comes up just after the script has started. */
    void announceUp() {
        if (up) {
            handler.fire(WENT_UP);
        }
    }
}

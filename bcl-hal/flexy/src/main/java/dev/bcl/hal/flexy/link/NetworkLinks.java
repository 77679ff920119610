package dev.bcl.hal.flexy.link;

import dev.bcl.base.program.Effect;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.ewon.script.RequestQueue;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** The WAN, which starts up, and the VPN and the modem's PPP link, which start down. They outlast a restart. */
@Library("ewon")
public final class NetworkLinks {
    private final NetworkLink wan;
    private final NetworkLink vpn;
    private final NetworkLink ppp;

    /** The VPN and PPP get addresses from the ranges that are reserved for documentation. */
    public NetworkLinks(Machine machine, Changes changes, RequestQueue queue, String wanAddress) {
        wan = new NetworkLink("wan", wanAddress, machine, changes, queue.handler());
        vpn = new NetworkLink("vpn", "198.51.100.2", machine, changes, queue.handler());
        ppp = new NetworkLink("ppp", "203.0.113.2", machine, changes, queue.handler());
        wan.set(true);
    }

    public NetworkLink wan() {
        return wan;
    }

    public NetworkLink vpn() {
        return vpn;
    }

    public NetworkLink ppp() {
        return ppp;
    }

    public List<NetworkLink> all() {
        return List.of(wan, vpn, ppp);
    }

    /** After the init section at boot: posts the action of each link that is up. */
    public void announceUp() {
        for (NetworkLink link : all()) {
            link.announceUp();
        }
    }

    @Builtin(
            name = "ONWAN",
            effect = Effect.TIMED,
            usage = "ONWAN [action$]",
            summary = "Sets the action for the WAN; EVTINFO is 1 when it comes up and 2 when it goes down.")
    public void onWan(String action) {
        wan.handler.set(action);
    }

    @Builtin(name = "ONWAN", effect = Effect.TIMED)
    public void onWan() {
        onWan("");
    }

    @Builtin(
            name = "ONVPN",
            effect = Effect.TIMED,
            usage = "ONVPN [action$]",
            summary = "Sets the action for the VPN, with EVTINFO as for ONWAN.")
    public void onVpn(String action) {
        vpn.handler.set(action);
    }

    @Builtin(name = "ONVPN", effect = Effect.TIMED)
    public void onVpn() {
        onVpn("");
    }

    @Builtin(
            name = "ONPPP",
            effect = Effect.TIMED,
            usage = "ONPPP [action$]",
            summary = "Sets the action for the modem's link, with EVTINFO as for ONWAN.")
    public void onPpp(String action) {
        ppp.handler.set(action);
    }

    @Builtin(name = "ONPPP", effect = Effect.TIMED)
    public void onPpp() {
        onPpp("");
    }
}

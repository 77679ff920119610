package dev.bcl.hal.flexy.link;

import dev.bcl.hal.flexy.settings.SettingFields;
import dev.bcl.hal.flexy.settings.Settings;

/** The device information that the group INF and the export ES show. */
public final class DeviceInfo {
    private static final String SERIAL = "0000-0000-24";

    private final NetworkLinks links;
    private final Settings settings;

    public DeviceInfo(NetworkLinks links, Settings settings) {
        this.links = links;
        this.settings = settings;
    }

    /** The system setting {@code SerNum}, or else a fixed serial number. */
    public String serialNumber() {
        return settings.system().find("SerNum").orElse(SERIAL);
    }

    public SettingFields fields() {
        return SettingFields.of(
                "SerNum",
                serialNumber(),
                "CodeName",
                "12.2s0",
                "FwrVersion",
                "786434",
                "Identification",
                settings.system().get("Identification"),
                "LANIP",
                settings.communication().get("EthIP"),
                "WANIP",
                links.wan().address(),
                "VPNIP",
                links.vpn().address(),
                "PPPIP",
                links.ppp().address(),
                "ppp_stat",
                links.ppp().isUp() ? "1" : "0",
                "ModemInitStatus",
                "1",
                "GsmNetReg",
                "1",
                "GsmLevel",
                "31",
                "GsmOpName",
                "",
                "usrTotal",
                "30720",
                "usrFree",
                "30720",
                "sdextTotal",
                "0",
                "sdextFree",
                "0");
    }
}

package dev.bcl.hal.basicx.network;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** The wire between the BX-01 chips that run together. */
public final class NetworkBus {
    final List<NetworkNode> nodes = new CopyOnWriteArrayList<>();
}

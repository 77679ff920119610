/** The BasicX chips. Internal: it exports only what generated code and the engine call. */
@SuppressWarnings("module") // The engine is built later.
module bcl.hal.basicx {
    requires bcl.base;
    requires bcl.hal.io;
    requires bcl.runtime;
    requires static org.jspecify;

    exports dev.bcl.hal.basicx.clock;
    exports dev.bcl.hal.basicx.network;
    exports dev.bcl.hal.basicx.pins;
    exports dev.bcl.hal.basicx.serial;
    exports dev.bcl.hal.basicx to
            bcl.engine;

    provides dev.bcl.hal.io.device.Target with
            dev.bcl.hal.basicx.Bx01,
            dev.bcl.hal.basicx.Bx24,
            dev.bcl.hal.basicx.Bx35;
}

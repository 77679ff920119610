/** The EMACSYS controller. Internal: it exports only what generated code and the engine call. */
@SuppressWarnings("module") // The engine is built later.
module bcl.hal.emacsys {
    requires bcl.base;
    requires bcl.hal.io;
    requires bcl.runtime;
    requires static org.jspecify;

    exports dev.bcl.hal.emacsys to
            bcl.engine;

    provides dev.bcl.hal.io.device.Target with
            dev.bcl.hal.emacsys.Emacsys;
}

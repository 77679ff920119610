/** Barix devices. Internal: it exports only what generated code and the engine call. */
@SuppressWarnings("module") // The engine is built later.
module bcl.hal.barix {
    requires bcl.base;
    requires bcl.hal.io;
    requires bcl.runtime;
    requires java.desktop;
    requires jlayer;
    requires jump3r;
    requires org.apache.commons.net;
    requires static org.jspecify;

    exports dev.bcl.hal.barix.audio;
    exports dev.bcl.hal.barix.files;
    exports dev.bcl.hal.barix.io;
    exports dev.bcl.hal.barix.network;
    exports dev.bcl.hal.barix.serial;
    exports dev.bcl.hal.barix.system;
    exports dev.bcl.hal.barix.web;
    exports dev.bcl.hal.barix to
            bcl.engine;

    provides dev.bcl.hal.io.device.Target with
            dev.bcl.hal.barix.AudioDevice,
            dev.bcl.hal.barix.Barionet,
            dev.bcl.hal.barix.Barionet50,
            dev.bcl.hal.barix.Phoenix;
}

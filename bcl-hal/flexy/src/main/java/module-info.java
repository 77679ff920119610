/** The eWON Flexy. Internal: it exports only what generated code and the engine call. */
@SuppressWarnings("module") // The engine is built later.
module bcl.hal.flexy {
    requires bcl.base;
    requires bcl.hal.io;
    requires bcl.runtime;
    requires jakarta.activation;
    requires jakarta.mail;
    requires java.sql;
    requires org.apache.commons.csv;
    requires org.apache.commons.net;
    requires org.apache.httpcomponents.core5.httpcore5;
    requires org.eclipse.angus.mail;
    requires org.snakeyaml.engine;
    requires org.xerial.sqlitejdbc;
    requires static org.jspecify;

    exports dev.bcl.hal.flexy.files;
    exports dev.bcl.hal.flexy.history;
    exports dev.bcl.hal.flexy.link;
    exports dev.bcl.hal.flexy.services;
    exports dev.bcl.hal.flexy.system;
    exports dev.bcl.hal.flexy.tags;
    exports dev.bcl.hal.flexy to
            bcl.engine;

    provides dev.bcl.hal.io.device.Target with
            dev.bcl.hal.flexy.Flexy;
}

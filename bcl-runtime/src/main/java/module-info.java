/** The machine and each dialect's language. Internal: besides other modules, it exports what generated code calls. */
module bcl.runtime {
    requires bcl.base;
    requires static org.jspecify;

    exports dev.bcl.runtime.barix.control;
    exports dev.bcl.runtime.barix.events;
    exports dev.bcl.runtime.barix.formats;
    exports dev.bcl.runtime.barix.handles;
    exports dev.bcl.runtime.barix.model;
    exports dev.bcl.runtime.barix.system;
    exports dev.bcl.runtime.barix.text;
    exports dev.bcl.runtime.basicx.eeprom;
    exports dev.bcl.runtime.basicx.library;
    exports dev.bcl.runtime.basicx.memory;
    exports dev.bcl.runtime.basicx.tasks;
    exports dev.bcl.runtime.bepi;
    exports dev.bcl.runtime.code;
    exports dev.bcl.runtime.ewon.script;
    exports dev.bcl.runtime.ewon.streams;
    exports dev.bcl.runtime.ewon.timers;
    exports dev.bcl.runtime.ewon.values;
    exports dev.bcl.runtime.machine;
    exports dev.bcl.runtime.memory;
    exports dev.bcl.runtime.outside;
    exports dev.bcl.runtime.panel;
    exports dev.bcl.runtime.points;
    exports dev.bcl.runtime.signatures;
    exports dev.bcl.runtime.state;
    exports dev.bcl.runtime.strings;

    uses dev.bcl.runtime.code.StringCompiler;
}

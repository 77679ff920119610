/** What the compiler and the runtime must agree on, and text decoding. Internal. */
module bcl.base {
    requires static org.jspecify;

    exports dev.bcl.base.barix;
    exports dev.bcl.base.basicx;
    exports dev.bcl.base.bepi;
    exports dev.bcl.base.ewon;
    exports dev.bcl.base.failures;
    exports dev.bcl.base.program;
    exports dev.bcl.base.text;
}

/** Source text to IR. Internal. */
@SuppressWarnings("module") // The engine is built later.
module bcl.frontend {
    requires bcl.base;
    requires static org.jspecify;

    exports dev.bcl.frontend.dialect;
    exports dev.bcl.frontend.flow;
    exports dev.bcl.frontend.ir;
    exports dev.bcl.frontend.source;
    exports dev.bcl.frontend.basicx to
            bcl.engine;
    exports dev.bcl.frontend.bcl to
            bcl.engine;
    exports dev.bcl.frontend.bepi to
            bcl.engine;
    exports dev.bcl.frontend.ewon to
            bcl.engine;
}

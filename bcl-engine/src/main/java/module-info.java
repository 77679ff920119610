/** The embedding API. It requires no other module transitively, so a host sees no internal package. */
module bcl.engine {
    requires bcl.base;
    requires bcl.codegen;
    requires bcl.frontend;
    requires bcl.hal.io;
    requires bcl.runtime;
    requires io.github.classgraph;
    requires org.objectweb.asm;
    requires org.snakeyaml.engine;
    requires static org.jspecify;

    exports dev.bcl;
    exports dev.bcl.spi;

    // The index names the targets. This only makes the JVM resolve the families that are on the module path.
    uses dev.bcl.hal.io.device.Target;

    provides dev.bcl.runtime.code.StringCompiler with
            dev.bcl.engine.compile.RuntimeCompiler;
}

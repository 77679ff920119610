/** IR passes, then JVM classes. Internal. */
module bcl.codegen {
    requires bcl.base;
    requires bcl.frontend;
    requires bcl.runtime;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;
    requires static org.jspecify;

    exports dev.bcl.codegen;
    exports dev.bcl.codegen.emit;
}

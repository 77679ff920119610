package dev.bcl.tools.process;

import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Handles SIGTERM, SIGINT and SIGHUP while it is open. {@code sun.misc.Signal} is supported, but naming it draws a
 * compiler warning that nothing can silence, so it is reached by reflection.
 */
final class SignalHandlers implements AutoCloseable {

    private final List<Runnable> restorers = new ArrayList<>();

    /** The handler gets names such as {@code SIGINT}, each on a new thread. It gets none if the JVM keeps them to itself. */
    SignalHandlers(Consumer<String> handler) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            // The JVM calls only the handler's one method, whose argument prints as the signal's name.
            Object ours = Proxy.newProxyInstance(
                    SignalHandlers.class.getClassLoader(), new Class<?>[] {handlerType}, (proxy, method, arguments) -> {
                        handler.accept(arguments[0].toString());
                        return null;
                    });
            Constructor<?> named = signal.getConstructor(String.class);
            Method handle = signal.getMethod("handle", signal, handlerType);
            // Windows has no HUP, so that comes last.
            for (String name : List.of("TERM", "INT", "HUP")) {
                Object which = named.newInstance(name);
                Object earlier = handle.invoke(null, which, ours);
                restorers.add(() -> restore(handle, which, earlier));
            }
        } catch (ReflectiveOperationException e) {
            // The signals that are left end the JVM, which runs its shutdown hooks.
        }
    }

    private static void restore(Method handle, Object signal, Object handler) {
        try {
            handle.invoke(null, signal, handler);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void close() {
        restorers.forEach(Runnable::run);
    }
}

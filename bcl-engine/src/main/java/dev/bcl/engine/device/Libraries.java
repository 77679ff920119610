package dev.bcl.engine.device;

import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.SharedRegistry;
import dev.bcl.runtime.code.LineHits;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.outside.OutsideException;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the object on which generated code calls the built-ins of a class. */
final class Libraries implements Function<Class<?>, Object> {
    private final Machine machine;
    private final Board board;
    private final SharedRegistry registry;
    private final Map<Class<?>, Object> ofTheUser = new HashMap<>();

    Libraries(Machine machine, Board board, SharedRegistry registry) {
        this.machine = machine;
        this.board = board;
        this.registry = registry;
    }

    @Override
    public Object apply(Class<?> type) {
        if (type == Machine.class) {
            return machine;
        }
        if (type == Reporter.class) {
            return machine.reporter();
        }
        if (type == LineHits.class) {
            return registry.share(LineHits.class, LineHits::new);
        }
        Optional<?> part = board.part(type);
        return part.isPresent() ? part.get() : ofTheUser.computeIfAbsent(type, Libraries::make);
    }

    private static Object make(Class<?> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (InvocationTargetException e) {
            throw new OutsideException("cannot make the extension " + type.getName() + ": " + e.getCause(), e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("the board has no " + type.getName(), e);
        }
    }
}

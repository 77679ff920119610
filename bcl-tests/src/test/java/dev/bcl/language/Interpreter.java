package dev.bcl.language;

import static org.assertj.core.api.Assertions.assertThat;

import dev.bcl.base.program.ProgramInfo;
import dev.bcl.frontend.flow.Graph;
import dev.bcl.frontend.ir.BinaryOp;
import dev.bcl.frontend.ir.Block;
import dev.bcl.frontend.ir.Builtin;
import dev.bcl.frontend.ir.Expr;
import dev.bcl.frontend.ir.Procedure;
import dev.bcl.frontend.ir.Program;
import dev.bcl.frontend.ir.Relation;
import dev.bcl.frontend.ir.Stmt;
import dev.bcl.frontend.ir.Terminator;
import dev.bcl.frontend.ir.Type;
import dev.bcl.frontend.ir.UnaryOp;
import dev.bcl.frontend.ir.Variable;
import dev.bcl.frontend.source.Position;
import dev.bcl.runtime.code.Cell;
import dev.bcl.runtime.code.Checks;
import dev.bcl.runtime.code.CompiledProgram;
import dev.bcl.runtime.code.Core;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Instance;
import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The oracle: runs the IR as a front end made it, without any pass. It keeps its variables in the fields of a compiled
 * program and calls the real built-ins, so a device cannot tell it from compiled code.
 */
final class Interpreter {
    /** Where compiled code and this may differ by design. */
    interface Schedule {
        /** Called between any two blocks, and may take a safepoint. */
        void between(int depth);

        /** A fault has left a procedure, which loses the tokens that were counted only in its registers. */
        void unwound();

        /** A fault is caught in the procedure that raised it. */
        void recovered();

        /** A built-in that needs the time is about to be called. */
        void timed();
    }

    private final Program program;
    private final Map<String, Procedure> procedures;
    private final CompiledProgram code;
    private final Core core;
    private final Schedule schedule;
    private final Map<Variable, Cell> cells = new HashMap<>();
    private final IdentityHashMap<Builtin, Method> methods = new IdentityHashMap<>();
    private final Map<String, Object> libraries = new HashMap<>();
    private final Map<String, Graph> graphs = new HashMap<>();
    private final List<Cell> all;

    private final ProgramInfo info;

    Interpreter(Program program, Instance instance, Schedule schedule) throws IllegalAccessException {
        this.program = program;
        this.procedures = program.byName();
        this.code = instance.code();
        this.core = code.core;
        this.schedule = schedule;
        this.all = instance.cells();
        this.info = instance.type().info();
        for (int i = 0; i < program.globals().size(); i++) {
            cells.put(program.globals().get(i), all.get(i));
        }
        for (Field field : code.getClass().getFields()) {
            if (instance.type().info().libraries().contains(field.getName())) {
                libraries.put(field.getType().getName().replace('.', '/'), field.get(code));
            }
        }
    }

    int enter(int entry, int fuel, int depth) {
        core.fuel = fuel;
        new Activation(procedures.get(program.entries().get(entry)), List.of(), depth).run();
        return core.fuel;
    }

    private Cell cell(Variable global) {
        return cells.computeIfAbsent(global, hidden -> {
            List<Cell> named = all.stream()
                    .filter(cell -> cell.name().equals(hidden.name()))
                    .toList();
            assertThat(named).as("the fields of %s", hidden).hasSize(1);
            return named.get(0);
        });
    }

    /** The runtime reads an error's line from the stack trace, so this gives it the top that compiled code would. */
    private void locate(RuntimeException thrown, Position at) {
        int base = info.files().get(program.files().indexOf(at.file())).base();
        if (Stream.of(thrown.getStackTrace())
                .noneMatch(frame -> frame.getFileName() == null
                        && frame.getClassName().equals(code.getClass().getName()))) {
            thrown.setStackTrace(info.routines().entrySet().stream()
                    .sorted(Comparator.comparingInt(
                            routine -> routine.getValue().firstLine()))
                    .map(routine ->
                            new StackTraceElement(code.getClass().getName(), routine.getKey(), null, base + at.line()))
                    .toArray(StackTraceElement[]::new));
        }
    }

    private static Method method(Builtin builtin) {
        try {
            Builtin.Linkage linkage = builtin.linkage();
            return Class.forName(linkage.owner().replace('/', '.'))
                    .getMethod(
                            linkage.method(),
                            MethodType.fromMethodDescriptorString(linkage.descriptor(), null)
                                    .parameterArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** One call of a procedure. */
    private final class Activation {
        private final Procedure procedure;
        private final int depth;
        private final Map<Variable, Object> locals = new HashMap<>();
        private boolean calling;

        Activation(Procedure procedure, List<Object> arguments, int depth) {
            this.procedure = procedure;
            this.depth = depth;
            for (int i = 0; i < arguments.size(); i++) {
                locals.put(procedure.parameters().get(i), arguments.get(i));
            }
        }

        void run() {
            Graph graph = graphs.computeIfAbsent(procedure.name(), name -> Graph.of(procedure.blocks()));
            Block last = null;
            for (int next = 0; next != Block.NONE; ) {
                Block block = procedure.blocks().get(next);
                // No pass puts a safepoint between such blocks, and one would leave no trace of which came first.
                boolean goesOn = last != null
                        && last.end() instanceof Terminator.Jump
                        && block.cost() == 0
                        && graph.predecessors(next).length == 1;
                if (!goesOn) {
                    schedule.between(depth);
                }
                last = block;
                core.fuel -= block.cost();
                Position at = block.at();
                try {
                    for (Stmt statement : block.statements()) {
                        at = statement.at();
                        execute(statement);
                    }
                    at = block.end().at();
                    next = follow(block.end());
                } catch (RuntimeException e) {
                    if (!calling) {
                        locate(e, at);
                    }
                    next = recover(block, e);
                }
            }
        }

        private int recover(Block block, RuntimeException thrown) {
            if (block.recovery() != Block.NONE
                    && procedure.blocks().get(block.recovery()).isCleanUp()) {
                procedure.blocks().get(block.recovery()).statements().forEach(this::execute);
                throw thrown;
            }
            if (block.recovery() == Block.NONE || !(thrown instanceof Fault fault)) {
                throw thrown;
            }
            if (calling) {
                schedule.unwound();
            } else {
                schedule.recovered();
            }
            calling = false;
            core.caught(fault);
            return block.recovery();
        }

        private int follow(Terminator end) {
            if (end instanceof Terminator.Branch branch) {
                return integer(branch.condition()) != 0 ? branch.yes() : branch.no();
            } else if (end instanceof Terminator.Switch choice) {
                long offset = (long) integer(choice.value()) - choice.low();
                return offset >= 0 && offset < choice.cases().size()
                        ? choice.cases().get((int) offset)
                        : choice.otherwise();
            }
            return end instanceof Terminator.Return ? Block.NONE : ((Terminator.Jump) end).target();
        }

        private void execute(Stmt statement) {
            if (statement instanceof Stmt.Call call) {
                call(call);
                return;
            }
            List<Object> values = values(statement.operands());
            if (statement instanceof Stmt.Store) {
                Array.set(values.get(0), (Integer) values.get(1), values.get(2));
            } else if (statement instanceof Stmt.Assign assign
                    && assign.target().isGlobal()) {
                cell(assign.target()).set(values.get(0));
            } else if (statement instanceof Stmt.Assign assign) {
                locals.put(assign.target(), values.get(0));
            }
        }

        private void call(Stmt.Call call) {
            Procedure callee = procedures.get(call.procedure());
            List<Object> arguments = values(call.operands());
            if (call.nesting() == Stmt.Nesting.CHECKED) {
                Checks.call(depth, program.rules().maxDepth());
            }
            int deeper = depth + (call.nesting() == Stmt.Nesting.SAME ? 0 : Core.LEVEL);
            calling = true;
            new Activation(callee, arguments, callee.atomic() ? deeper | Core.ATOMIC : deeper).run();
            calling = false;
        }

        private List<Object> values(List<Expr> exprs) {
            List<Object> values = new ArrayList<>();
            exprs.forEach(expr -> values.add(value(expr)));
            return values;
        }

        private int integer(Expr expr) {
            return (Integer) value(expr);
        }

        private Object value(Expr expr) {
            List<Object> of = values(expr.operands());
            if (expr instanceof Expr.Int constant) {
                return constant.value();
            } else if (expr instanceof Expr.Real constant) {
                return constant.value();
            } else if (expr instanceof Expr.Text constant) {
                return constant.value();
            } else if (expr instanceof Expr.Load load) {
                return load(load.variable());
            } else if (expr instanceof Expr.Element) {
                return Array.get(of.get(0), (Integer) of.get(1));
            } else if (expr instanceof Expr.Index index) {
                return Checks.index((Integer) of.get(0), index.low(), (Integer) of.get(1), index.what());
            } else if (expr instanceof Expr.Unary unary) {
                return unary(unary.op(), of.get(0));
            } else if (expr instanceof Expr.Binary binary) {
                return binary(binary.op(), of.get(0), of.get(1));
            } else if (expr instanceof Expr.Compare compare) {
                return holds(compare.relation(), ((Number) of.get(0)).doubleValue(), ((Number) of.get(1)).doubleValue())
                        ? 1
                        : 0;
            }
            return expr instanceof Expr.Invoke invoke ? invoke(invoke.builtin(), of) : (Object) (depth / Core.LEVEL);
        }

        private Object load(Variable variable) {
            if (variable.isGlobal()) {
                return cell(variable).get();
            }
            return locals.containsKey(variable)
                    ? locals.get(variable)
                    : Map.of(Type.INT, 0, Type.FLOAT, 0f, Type.TEXT, "").get(variable.type());
        }

        private Object invoke(Builtin builtin, List<Object> arguments) {
            Builtin.Linkage linkage = builtin.linkage();
            if (!linkage.library().isEmpty()) {
                arguments.add(0, libraries.get(linkage.library()));
            }
            Object receiver = linkage.isStatic() ? null : arguments.remove(0);
            if (builtin.effect().needsFuel()) {
                schedule.timed();
            }
            if (builtin.effect().exposesGlobals()) {
                core.depth = depth;
            }
            try {
                return methods.computeIfAbsent(builtin, Interpreter::method).invoke(receiver, arguments.toArray());
            } catch (InvocationTargetException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) e.getCause();
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    private static Object unary(UnaryOp op, Object value) {
        return switch (op) {
            case NEGATE -> value instanceof Float real ? (Object) (-real) : (Object) (-(Integer) value);
            case TO_FLOAT -> ((Number) value).floatValue();
            case TO_INT -> ((Number) value).intValue();
            case TO_SHORT -> (int) ((Number) value).shortValue();
            case LENGTH -> Array.getLength(value);
        };
    }

    private static Object binary(BinaryOp op, Object left, Object right) {
        if (left instanceof Float a && right instanceof Float b) {
            return switch (op) {
                case ADD -> a + b;
                case SUBTRACT -> a - b;
                case MULTIPLY -> a * b;
                case DIVIDE -> a / b;
                default -> a % b;
            };
        }
        // Dividing by the divisor raises the fault for a zero.
        return op.divides() && right.equals(0) ? Checks.divide(1, 0) : op.apply((Integer) left, (Integer) right);
    }

    private static boolean holds(Relation relation, double a, double b) {
        return switch (relation) {
            case EQUAL -> a == b;
            case NOT_EQUAL -> a != b;
            case LESS -> a < b;
            case AT_LEAST -> a >= b;
            case GREATER -> a > b;
            case AT_MOST -> a <= b;
        };
    }
}

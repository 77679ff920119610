package dev.bcl.language;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntSupplier;

/** A random BCL program with free jumps, and a plain model of what the device does with it. */
final class TangledProgram {
    static final int VARIABLES = 6;
    private static final int CELLS = 8;
    private static final int MAX_DEPTH = 23;

    /** A statement, whose action gives the index of the next one to run. */
    private record Line(String text, IntSupplier action) {}

    private record Value(String text, IntSupplier value) {}

    private static final class Stop extends RuntimeException {
        final int number;

        Stop(int number) {
            super(null, null, false, false);
            this.number = number;
        }
    }

    final int[] variables = new int[VARIABLES];
    final int[] cells = new int[CELLS];
    final List<String> output = new ArrayList<>();
    long tokens;
    int errorNumber = -1;
    int errorLine;

    /** Whether a NEXT was reached whose computed bound was set before a call or return, or never. */
    boolean undefined;

    private final Random random;
    private final int size;
    private final List<Line> lines = new ArrayList<>();
    private final Deque<Integer> stack = new ArrayDeque<>();

    /** Where the program goes on after an error in a FOR statement. */
    private final Map<Integer, Integer> loopExits = new HashMap<>();

    private final boolean handlesErrors;
    private int pc;
    private int calls;

    TangledProgram(long seed) {
        random = new Random(seed);
        size = 8 + random.nextInt(50);
        handlesErrors = random.nextInt(3) == 0;
        while (lines.size() < size) {
            statement(0, new BitSet());
        }
        add("END", () -> -1);
    }

    /** Each line is labelled with its own number; the declarations come last so that those agree. */
    String source() {
        StringBuilder text = new StringBuilder(handlesErrors ? "ON ERROR GOSUB 9000\n" : "\n");
        for (int i = 0; i < lines.size(); i++) {
            text.append(label(i)).append(' ').append(lines.get(i).text).append('\n');
        }
        return text + (handlesErrors ? "9000 SYSLOG STR$ ( _ERR_ * 1000 + _ERL_ )\nRETURN\n" : "") + "DIM a("
                + (CELLS - 1) + "),v0,v1,v2,v3,v4,v5\n";
    }

    /** Runs the model, and says whether the program ended within so many steps. */
    boolean run(int steps) {
        tokens = handlesErrors ? 4 : 0;
        for (int left = steps; pc >= 0; left--) {
            if (left == 0) {
                return false;
            }
            Line line = lines.get(pc);
            tokens += line.text.split(" THEN ", 0)[0].split(" ", 0).length + (line.text.contains(" THEN ") ? 1 : 0);
            try {
                pc = line.action.getAsInt();
            } catch (Stop stop) {
                if (!handlesErrors) {
                    errorNumber = stop.number;
                    errorLine = label(pc);
                    return true;
                }
                output.add(Integer.toString(stop.number * 1000 + label(pc)));
                tokens += 10;
                pc = loopExits.getOrDefault(pc, pc + 1);
            }
        }
        return true;
    }

    private static int label(int index) {
        return index + 2;
    }

    private void add(String text, IntSupplier action) {
        lines.add(new Line(text, action));
    }

    private void statement(int nesting, BitSet counters) {
        int kind = random.nextInt(nesting > 0 ? 22 : 26);
        if (kind < 4 && nesting < 3) {
            loop(nesting, counters);
        } else if (kind == 4) {
            countedJump();
        } else if (kind < 10) {
            Value condition = condition();
            Line then = random.nextBoolean() ? simple() : jump();
            add("IF " + condition.text + " THEN " + then.text, () -> {
                if (condition.value.getAsInt() == 0) {
                    return pc + 1;
                }
                tokens += then.text.split(" ", 0).length;
                return then.action.getAsInt();
            });
        } else {
            lines.add(kind < 21 ? simple() : jump());
        }
    }

    private void loop(int nesting, BitSet counters) {
        int counter = counters.nextClearBit(0);
        int first = random.nextInt(4);
        Value last =
                random.nextBoolean() ? constant(random.nextInt(random.nextInt(4) == 0 ? 300 : 9)) : masked(value(1), 7);
        int head = lines.size();
        // A jump into a loop whose FOR has not run finds a constant bound in place. A computed one is then undefined.
        int[] limit = {last.text.startsWith("AND") ? Integer.MIN_VALUE : last.value.getAsInt()};
        int[] owner = {-1};
        int[] exit = {0};
        add("FOR v" + counter + " = " + first + " TO " + last.text, () -> {
            variables[counter] = first;
            limit[0] = last.value.getAsInt();
            owner[0] = calls;
            return first <= limit[0] ? pc + 1 : exit[0];
        });
        counters.set(counter);
        for (int i = random.nextInt(4); i >= 0; i--) {
            statement(nesting + 1, counters);
        }
        counters.clear(counter);
        add("NEXT", () -> {
            undefined |= last.text.startsWith("AND") && owner[0] != calls;
            return ++variables[counter] <= limit[0] ? head + 1 : pc + 1;
        });
        exit[0] = lines.size();
        loopExits.put(head, exit[0]);
    }

    /** A loop of GOTO with a step of its own. */
    private void countedJump() {
        int counter = random.nextInt(VARIABLES);
        int step = (1 + random.nextInt(3)) * (random.nextBoolean() ? 1 : -1);
        boolean strict = random.nextBoolean();
        int bound = Integer.signum(step) * random.nextInt(60);
        int head = lines.size();
        lines.add(simple());
        add("v" + counter + " = v" + counter + (step > 0 ? " + " : " - ") + Math.abs(step), () -> {
            variables[counter] += step;
            return pc + 1;
        });
        add(
                "IF v" + counter + (step > 0 ? " <" : " >") + (strict ? " " : " = ") + constant(bound).text
                        + " THEN GOTO " + label(head),
                () -> {
                    int order = Integer.compare(variables[counter], bound) * Integer.signum(step);
                    boolean again = order < 0 || (order == 0 && !strict);
                    tokens += again ? 2 : 0;
                    return again ? head : pc + 1;
                });
    }

    private Line simple() {
        Value value = value(2);
        int kind = random.nextInt(10);
        if (kind == 0) {
            return new Line("SYSLOG STR$ ( " + value.text + " )", () -> {
                output.add(Integer.toString(value.value.getAsInt()));
                return pc + 1;
            });
        }
        if (kind < 4) {
            Value index = index();
            return new Line("a ( " + index.text + " ) = " + value.text, () -> {
                cells[index.value.getAsInt()] = value.value.getAsInt();
                return pc + 1;
            });
        }
        int target = random.nextInt(4) == 0 ? random.nextInt(VARIABLES) : 3 + random.nextInt(3);
        return new Line("v" + target + " = " + value.text, () -> {
            variables[target] = value.value.getAsInt();
            return pc + 1;
        });
    }

    private int someLine() {
        int here = Math.min(lines.size() + 1, size);
        return random.nextInt(4) == 0 ? random.nextInt(size + 1) : here + random.nextInt(size + 1 - here);
    }

    private Line jump() {
        int target = someLine();
        return switch (random.nextInt(9)) {
            case 0, 1 -> new Line("GOTO " + label(target), () -> target);
            case 2, 3, 4 -> new Line("GOSUB " + label(target), () -> call(target));
            case 5, 6 -> new Line("RETURN", this::back);
            case 7 ->
                new Line("RETURN " + label(target), () -> {
                    back();
                    return target;
                });
            default -> {
                int other = someLine();
                boolean gosub = random.nextBoolean();
                Value selector = masked(value(1), 3);
                yield new Line(
                        "ON " + selector.text + (gosub ? " GOSUB " : " GOTO ") + label(target) + " , " + label(other),
                        () -> {
                            int choice = selector.value.getAsInt();
                            int to = choice == 1 ? target : other;
                            return choice < 1 || choice > 2 ? pc + 1 : gosub ? call(to) : to;
                        });
            }
        };
    }

    private int call(int target) {
        if (stack.size() >= MAX_DEPTH) {
            throw new Stop(25);
        }
        calls++;
        stack.push(pc + 1);
        return target;
    }

    private int back() {
        if (stack.isEmpty()) {
            throw new Stop(26);
        }
        calls++;
        return stack.pop();
    }

    private Value condition() {
        Value left = value(1);
        Value right = value(1);
        Value less = new Value(
                left.text + " < " + right.text, () -> left.value.getAsInt() < right.value.getAsInt() ? -1 : 0);
        if (random.nextInt(3) > 0) {
            return random.nextBoolean() ? less : masked(left, 1);
        }
        Value other = condition();
        return switch (random.nextInt(3)) {
            case 0 ->
                new Value(
                        "AND ( " + less.text + " , " + other.text + " )",
                        () -> less.value.getAsInt() & other.value.getAsInt());
            case 1 ->
                new Value(
                        "OR ( " + less.text + " , " + other.text + " )",
                        () -> less.value.getAsInt() | other.value.getAsInt());
            default -> new Value("NOT ( " + other.text + " )", () -> ~other.value.getAsInt());
        };
    }

    private Value index() {
        Value raw = masked(value(0), random.nextInt(12) == 0 ? 15 : CELLS - 1);
        return new Value(raw.text, () -> {
            int index = raw.value.getAsInt();
            if (index >= CELLS) {
                throw new Stop(31);
            }
            return index;
        });
    }

    private static Value masked(Value value, int mask) {
        return new Value("AND ( " + value.text + " , " + mask + " )", () -> value.value.getAsInt() & mask);
    }

    private static Value constant(int value) {
        return new Value(value < 0 ? "- " + -value : Integer.toString(value), () -> value);
    }

    private Value value(int depth) {
        int kind = random.nextInt(depth == 0 ? 3 : 16);
        if (kind == 0) {
            return constant(1 + random.nextInt(20));
        }
        if (kind < 6) {
            int variable = random.nextInt(VARIABLES);
            return new Value("v" + variable, () -> variables[variable]);
        }
        if (kind < 8) {
            Value index = index();
            return new Value("a ( " + index.text + " )", () -> cells[index.value.getAsInt()]);
        }
        Value left = value(depth - 1);
        Value right = value(depth - 1);
        char operator = "++++--*%".charAt(kind - 8);
        return new Value("( " + left.text + " " + operator + " " + right.text + " )", () -> {
            int a = left.value.getAsInt();
            int b = right.value.getAsInt();
            if (operator == '%' && b == 0) {
                throw new Stop(8);
            }
            return operator == '+' ? a + b : operator == '-' ? a - b : operator == '*' ? a * b : a % b;
        });
    }
}

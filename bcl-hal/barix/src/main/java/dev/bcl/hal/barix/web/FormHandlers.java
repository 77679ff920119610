package dev.bcl.hal.barix.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.bcl.hal.barix.io.IoRegisters;
import dev.bcl.hal.barix.setup.Setup;
import dev.bcl.hal.barix.system.ProgramVariables;
import dev.bcl.hal.io.http.HttpError;
import dev.bcl.hal.io.http.HttpExchange;
import dev.bcl.hal.io.http.Request;
import dev.bcl.hal.io.http.Response;
import dev.bcl.runtime.machine.Halt;
import dev.bcl.runtime.machine.Machine;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The CGIs that the firmware answers itself. Each applies all of a form or, if a value is wrong, none of it. */
public final class FormHandlers {
    private static final String REPLY_PAGE = "L";
    private static final Pattern SETTING = Pattern.compile("([BWDS])(\\d{1,9})(b\\d+(?:-\\d+)?)?");
    private static final Pattern NETMASK = Pattern.compile("N(\\d{1,9})B[0-3]");
    private static final long UNSIGNED = 0xFFFF_FFFFL;

    /** The delay that lets the reply leave before the device restarts. */
    private static final long BEFORE_RESTART = 10 * Machine.MILLISECOND;

    private final Machine machine;
    private final ProgramVariables variables;
    private final IoRegisters registers;
    private final Setup setup;
    private final PageServer pages;

    public FormHandlers(
            Machine machine, ProgramVariables variables, IoRegisters registers, Setup setup, PageServer pages) {
        this.machine = machine;
        this.variables = variables;
        this.registers = registers;
        this.setup = setup;
        this.pages = pages;
    }

    /** {@code rc.cgi?o=address,value}. */
    void control(HttpExchange exchange) {

        List<Runnable> writes = new ArrayList<>();
        for (Request.Field field : exchange.request().fields()) {
            if (field.name().equalsIgnoreCase("o")) {
                String[] pair = field.value().split(",", -1);
                if (pair.length != 2 || pair[1].isBlank()) {
                    throw new HttpError(400, "write an address and a value, as in rc.cgi?o=1,1");
                }
                int address = (int) number("the address", pair[0], 0, Integer.MAX_VALUE);
                long value = number("the value", pair[1], Integer.MIN_VALUE, UNSIGNED);
                if (!registers.writable(address) || !registers.accepts(address, value)) {
                    throw new HttpError(
                            400,
                            "the I/O address " + address
                                    + (!registers.has(address)
                                            ? " does not exist"
                                            : registers.writable(address) ? " cannot take " + value : " is an input"));
                }
                writes.add(() -> registers.control(address, (int) value));
            }
        }
        writes.forEach(Runnable::run);
        reply(exchange, Response.text(200, "OK"));
    }

    /** {@code BAS.cgi?N=1&S$=text}. Unconfirmed: a field that names no variable is skipped, since buttons have names too. */
    void assign(HttpExchange exchange) {
        List<Runnable> writes = new ArrayList<>();
        StringBuilder outcome = new StringBuilder("OK");
        for (Request.Field field : exchange.request().fields()) {
            if (field.name().equals(REPLY_PAGE) && !field.value().matches("[-+\\d\\s]*")) {
                continue;
            }
            ProgramVariables.Variable variable = variables.find(field.name()).orElse(null);
            Consumer<Object> writer = variable == null ? null : variable.writer();
            if (variable == null || writer == null) {
                outcome.append('\n').append(TagValues.NO_VARIABLE).append(' ').append(field.name());
                continue;
            }
            Object value = variable.reader().get() instanceof String
                    ? text(field, variable.maxLength())
                    : (Object) (int) number(field.name(), field.value(), Integer.MIN_VALUE, UNSIGNED);
            writes.add(() -> writer.accept(value));
        }
        writes.forEach(Runnable::run);
        reply(exchange, Response.text(200, outcome.toString()));
    }

    /** {@code setup.cgi?B500=1&W512=80&S600=text}, with {@code F} for the factory's settings and {@code R} to restart. */
    void configure(HttpExchange exchange) {
        List<Request.Field> fields = exchange.request().fields();
        List<Consumer<byte[]>> changes = new ArrayList<>();
        Map<Integer, Integer> netmaskBits = new HashMap<>();
        for (Request.Field field : fields) {
            try {
                change(field, netmaskBits).ifPresent(changes::add);
            } catch (IllegalArgumentException e) {
                throw new HttpError(400, field.name() + ": " + e.getMessage());
            }
        }
        if (has(fields, "F")) {
            changes.add(0, setup::restoreFactorySettings);
        }
        if (!changes.isEmpty()) {
            setup.configure(table -> changes.forEach(change -> change.accept(table)));
        }
        if (has(fields, "R")) {
            machine.at(machine.now() + BEFORE_RESTART, () -> {
                throw new Halt(Halt.Reason.REBOOT, "setup.cgi restarts the device");
            });
            reply(
                    exchange,
                    PageServer.page("Restarting", "<p>The device starts again. <a href=\"/\">Back to its pages</a>"));
        } else {
            reply(
                    exchange,
                    PageServer.page(
                            "Saved",
                            "<p>The program reads its settings when it starts.\n<form action=\"/setup.cgi\" method=\"post\"><button name=\"R\">Restart the device</button></form>"));
        }
    }

    private static Optional<Consumer<byte[]>> change(Request.Field field, Map<Integer, Integer> netmaskBits) {
        Matcher netmask = NETMASK.matcher(field.name());
        if (netmask.matches()) {
            SetupField count = SetupField.of(Integer.parseInt(netmask.group(1)), "B");
            int bits = netmaskBits.merge(
                    count.position(), Long.bitCount(number(field.name(), field.value(), 0, 0xFF)), Integer::sum);
            return Optional.of(table -> count.write(table, bits));
        }
        Matcher name = SETTING.matcher(field.name());
        if (!name.matches() || (name.group(3) != null && !name.group(1).equals("B"))) {
            return Optional.empty();
        }
        int position = Integer.parseInt(name.group(2));
        if (name.group(1).equals("S")) {
            SetupField.check(position, 1);
            byte[] bytes = (text(field, Setup.SIZE - position - 1) + "\0").getBytes(ISO_8859_1);
            return Optional.of(table -> System.arraycopy(bytes, 0, table, position, bytes.length));
        }
        SetupField number = SetupField.of(position, name.group(name.group(3) == null ? 1 : 3));
        long value =
                number(field.name(), field.value(), number.bytes() == 4 ? Integer.MIN_VALUE : 0, number.maxValue());
        return Optional.of(table -> number.write(table, value));
    }

    private static boolean has(List<Request.Field> fields, String name) {
        return fields.stream().anyMatch(field -> field.name().equals(name));
    }

    /**
     * Sends the page that the field {@code L} names, or else {@code fallback}. Forms often name a page of the vendor's
     * firmware, which is not included.
     */
    private void reply(HttpExchange exchange, Response fallback) {
        exchange.request().fields().stream()
                .filter(field -> field.name().equals(REPLY_PAGE))
                .flatMap(field -> pages.find(field.value()).stream())
                .findFirst()
                .ifPresentOrElse(page -> pages.serve(exchange, page), () -> exchange.reply(fallback));
    }

    /** An empty field is 0, and a ticked box without a value of its own is 1. */
    private static long number(String what, String text, long min, long max) {
        String digits = text.isBlank() ? "0" : text.equals("on") ? "1" : text.strip();
        if (!digits.matches("[-+]?\\d{1,18}") || Long.parseLong(digits) < min || Long.parseLong(digits) > max) {
            throw new HttpError(
                    400, what + " must be a whole number from " + min + " to " + max + "; nothing was changed");
        }
        return Long.parseLong(digits);
    }

    private static String text(Request.Field field, int maxLength) {
        if (field.value().length() > maxLength || field.value().indexOf(0) >= 0) {
            throw new HttpError(
                    400,
                    field.name() + " holds up to " + maxLength + " characters, and no zero byte; nothing was changed");
        }
        return field.value();
    }
}

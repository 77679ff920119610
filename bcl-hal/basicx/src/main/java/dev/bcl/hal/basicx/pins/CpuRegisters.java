package dev.bcl.hal.basicx.pins;

import static java.util.Objects.requireNonNull;

import dev.bcl.base.basicx.BasicXMetadata;
import dev.bcl.base.program.Effect;
import dev.bcl.hal.basicx.clock.RealTimeClock;
import dev.bcl.hal.basicx.serial.ComPorts;
import dev.bcl.runtime.basicx.eeprom.Eeproms;
import dev.bcl.runtime.basicx.library.Texts;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The processor's registers, numbered as the program's metadata lists them. A register whose hardware is not modelled
 * just stores its value.
 */
@Library("basicx")
public final class CpuRegisters {

    private static final List<Integer> PRESCALERS = List.of(0, 1, 8, 64, 256, 1024, 0, 0);
    private static final List<Integer> PRESCALERS_2 = List.of(0, 1, 8, 32, 64, 128, 256, 1024);
    private static final int START_CONVERSION = 0x40;
    private static final int CONVERTED = 0x10;
    private static final int EEPROM_READ = 1;
    private static final int EEPROM_WRITE = 2;

    /** Status bits that say a transfer is complete, so that no program waits for one for ever. */
    private static final Map<String, Integer> ALWAYS_SET = Map.of("USR", 0x60, "SPSR", 0x80);

    private static final Set<String> OPERANDS = Set.of("ADMUX", "EEARL", "EEARH", "EEDR");

    private final Machine machine;
    private final Pins pins;
    private final Analog analog;
    private final RealTimeClock clock;
    private final Eeproms eeproms;
    private final ComPorts ports;
    private final Map<String, Integer> values = new HashMap<>();
    private final Map<String, TimerCounter> counters = new HashMap<>();
    private String[] names = {};

    public CpuRegisters(
            Machine machine, Pins pins, Analog analog, RealTimeClock clock, Eeproms eeproms, ComPorts ports) {
        this.machine = machine;
        this.pins = pins;
        this.analog = analog;
        this.clock = clock;
        this.eeproms = eeproms;
        this.ports = ports;
        reset();
    }

    public void reset() {
        values.clear();
        for (String name : List.of("0", "1", "2", "RTCStopwatch")) {
            counters.put(name, new TimerCounter(machine, name.equals("0") || name.equals("2") ? 0xFF : 0xFFFF));
        }
        counter("RTCStopwatch").setRate(512);
    }

    /** The chip's registers. */
    public List<String> names() {
        names = machine.loaded()
                .orElseThrow()
                .type()
                .info()
                .metadata(BasicXMetadata.class)
                .registers()
                .toArray(new String[0]);
        return List.of(names);
    }

    private TimerCounter counter(String name) {
        return requireNonNull(counters.get(name));
    }

    private static boolean isPort(String name) {
        return name.charAt(0) == 'P' || name.charAt(0) == 'D';
    }

    private static int port(String name) {
        return name.charAt(name.length() - 1) - 'A';
    }

    @Builtin(name = ".PORT", effect = Effect.POLLS)
    public int readPort(int number) {
        machine.polled();
        return get(names[number]);
    }

    /** Reading the low byte of timer 1 latches the high one. */
    @Builtin(name = ".REGISTER", effect = Effect.TIMED)
    public int read(int number) {
        String name = names[number];
        if (name.equals("TCNT1L")) {
            int count = counter("1").get();
            values.put("TCNT1H", count >> Byte.SIZE);
            return count & 0xFF;
        }
        return readPort(number);
    }

    @Builtin(name = ".SET_REGISTER", effect = Effect.BLOCKS)
    public void write(int number, int value) {
        String name = names[number];
        if (name.equals("UDR")) {
            ports.print(Texts.chr(value));
        } else if (!name.startsWith("PIN") && !set(name, value)) {
            machine.reporter()
                    .notice("Register." + name + " keeps its value, but the hardware behind it is not modelled");
        }
    }

    public int get(String name) {
        if (isPort(name)) {
            return pins.register(name.charAt(1), port(name));
        }
        return switch (name) {
            case "RTCTick" -> clock.tick();
            case "RTCDay" -> clock.day() & 0xFFFF;
            case "RTCStopwatch" -> counter(name).get();
            case "TCNT0", "TCNT1L", "TCNT2" -> counter(name.substring(4, 5)).get() & 0xFF;
            default -> value(name) | ALWAYS_SET.getOrDefault(name, 0);
        };
    }

    private int value(String name) {
        return values.getOrDefault(name, 0);
    }

    /**
     * Sets a register. Returns false at the first write to one whose hardware is not modelled, so that the caller can
     * say so.
     */
    public boolean set(String name, int value) {
        if (isPort(name)) {
            pins.setRegister(name.charAt(1), port(name), value);
            return true;
        }
        boolean known = values.put(name, value) != null;
        switch (name) {
            case "RTCTick" -> clock.setTick(value);
            case "RTCDay" -> clock.setDay(value);
            case "RTCStopwatch" -> counter(name).set(value);
            case "TCNT0", "TCNT2" -> counter(name.substring(4)).set(value);
            case "TCNT1L" -> counter("1").set(value("TCNT1H") << Byte.SIZE | value);
            case "TCCR0", "TCCR1B", "TCCR2" -> {
                int divisor = (name.equals("TCCR2") ? PRESCALERS_2 : PRESCALERS).get(value & 7);
                counter(name.substring(4, 5)).setRate(divisor == 0 ? 0 : Captures.CYCLES / divisor);
            }
            case "ADCSR" -> convert(value);
            case "EECR" -> accessEeprom(value);
            default -> {
                return known || OPERANDS.contains(name) || name.equals("TCNT1H");
            }
        }
        return true;
    }

    private void convert(int control) {
        if ((control & START_CONVERSION) != 0) {
            int reading = analog.channel(value("ADMUX") & 7);
            values.put("ADCL", reading & 0xFF);
            values.put("ADCH", reading >> Byte.SIZE);
            values.put("ADCSR", (control & ~START_CONVERSION) | CONVERTED);
        }
    }

    private void accessEeprom(int control) {
        int address = (value("EEARH") & 1) << Byte.SIZE | value("EEARL");
        if ((control & EEPROM_WRITE) != 0) {
            eeproms.persistent().put(address, 1, value("EEDR"));
        } else if ((control & EEPROM_READ) != 0) {
            values.put("EEDR", eeproms.persistent().peek(address));
        }
        values.put("EECR", control & ~(EEPROM_READ | EEPROM_WRITE));
    }
}

package dev.bcl.frontend.basicx.lowering;

import dev.bcl.base.text.Spelling;
import dev.bcl.frontend.basicx.syntax.Token;
import dev.bcl.frontend.dialect.Platform;
import java.util.List;

/**
 * The memory and registers of a BasicX chip.
 *
 * @param firstStatic the address at which module-level variables start
 */
public record Chip(String name, int firstStatic, int ram, List<String> registers) {
    /** The feature by which the BX-01 is known. */
    public static final String NETWORK = "network";

    static final int PROGRAM_EEPROM = 32_768;
    static final int FIRST_PERSISTENT = 32;
    static final int PERSISTENT_BYTES = 480;

    private static final String COMMON =
            "ACSR UBRR UCR USR UDR SPCR SPSR SPDR PIND DDRD PORTD PINC DDRC PORTC PINB DDRB"
                    + " PORTB PINA DDRA PORTA EECR EEDR EEARL EEARH WDTCR ICR1L ICR1H OCR1BL OCR1BH OCR1AL OCR1AH TCNT1L TCNT1H"
                    + " TCCR1B TCCR1A TCNT0 TCCR0 MCUCR TIFR TIMSK GIFR GIMSK SPL SPH SREG RTCTick RTCDay ";

    static Chip of(Platform platform) {
        return platform.features().contains(NETWORK)
                ? new Chip(platform.target(), 400, 256, List.of((COMMON + "RTCStopwatch").split(" ", 0)))
                : new Chip(
                        platform.target(),
                        207,
                        401,
                        List.of((COMMON + "ADCL ADCH ADCSR ADMUX ASSR OCR2 TCNT2 TCCR2 MCUSR").split(" ", 0)));
    }

    /** What {@code Register.name} stands for. */
    Storage register(Token written) {
        for (int number = 0; number < registers.size(); number++) {
            if (written.is(registers.get(number))) {
                Kind kind = written.is("RTCTick")
                        ? Kind.LONG
                        : written.key().startsWith("rtc") ? Kind.UNSIGNED_INTEGER : Kind.BYTE;
                Storage register = new Storage(written, Storage.Home.REGISTER, DataType.of(kind), List.of(), false);
                register.address = number;
                return register;
            }
        }
        throw written.error(
                "the " + name + " has no register " + written.text() + Spelling.suggest(written.text(), registers));
    }
}

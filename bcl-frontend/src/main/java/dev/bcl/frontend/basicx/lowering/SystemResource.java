package dev.bcl.frontend.basicx.lowering;

import dev.bcl.frontend.basicx.syntax.Token;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The system resources of the chip that can conflict, each with the calls and registers that use it. */
enum SystemResource {
    PIN_IO("CountTransitions FreqOut PlaySound PulseIn PulseOut RCTime"),
    DAC("DACpin PutDAC"),
    CAPTURE("InputCapture OutputCapture"),
    COM_1(""),
    COM_2_OR_3("DefineCom3"),
    CLOCK("GetDate GetTime GetDayOfWeek GetTimestamp PutDate PutTime PutTimestamp Timer RTCTick RTCDay"),
    NETWORK("OpenNetwork GetNetwork PutNetwork GetNetworkP PutNetworkP PutNetworkQueue");

    private final String calls;

    SystemResource(String calls) {
        this.calls = " " + calls.toLowerCase(Locale.ROOT) + " ";
    }

    /** What a call or register of this name uses. */
    static @Nullable SystemResource usedBy(Token name) {
        for (SystemResource resource : values()) {
            if (resource.calls.contains(" " + name.key() + " ")) {
                return resource;
            }
        }
        return null;
    }

    /** The resources that this one may disturb, by the manual's table. Each pair is listed once. */
    List<SystemResource> disturbs() {
        return switch (this) {
            case PIN_IO -> List.of(COM_2_OR_3, CLOCK, COM_1, NETWORK);
            case DAC -> List.of(COM_2_OR_3, COM_1, NETWORK);
            case CAPTURE -> List.of(COM_2_OR_3);
            default -> List.of();
        };
    }

    String title() {
        return switch (this) {
            case COM_1 -> "Com1";
            case COM_2_OR_3 -> "Com2/Com3";
            case CLOCK -> "the real time clock";
            default -> "the network";
        };
    }
}

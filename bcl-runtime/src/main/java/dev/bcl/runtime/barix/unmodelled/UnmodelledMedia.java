package dev.bcl.runtime.barix.unmodelled;

import dev.bcl.runtime.barix.handles.Medium;
import dev.bcl.runtime.barix.handles.OpenFailure;
import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.barix.model.Errors;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.barix.model.Hardware;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Effect;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import java.util.List;

/** Audio, the Wiegand readers and the 1-wire bus. */
@Library({"bcl", "bcl-2004"})
public final class UnmodelledMedia implements Medium {
    private final Hardware hardware;

    public UnmodelledMedia(Hardware hardware) {
        this.hardware = hardware;
    }

    @Override
    public List<String> schemes() {
        return List.of("AUD", "RDR", "OWR");
    }

    @Override
    public Stream open(String scheme, String argument, int handle) throws OpenFailure {
        throw switch (scheme) {
            case "AUD" -> refusal(Features.AUDIO, "audio");
            case "RDR" -> refusal(Features.WIEGAND, "Wiegand reader");
            default -> refusal(Features.ONE_WIRE, "programmable 1-wire bus");
        };
    }

    @Builtin(
            name = "LINK",
            effect = Effect.TIMED,
            only = "bcl",
            needs = Features.AUDIO,
            usage = "LINK handle, handle [, table]",
            summary = "Joins an audio handle to a file or a UDP port; this version does not model audio, so it fails.")
    @SuppressWarnings("DoNotCallSuggester") // Generated code calls it, and the program can catch the error.
    public void link(int first, int second) {
        throw notModelled("audio");
    }

    @Builtin(name = "LINK", effect = Effect.TIMED, only = "bcl", needs = Features.AUDIO)
    public void link(int first, int second, int[] cells, int columns) {
        link(first, second);
    }

    static Fault notModelled(String what) {
        return new Fault(
                Errors.STREAM_TYPE,
                "this version does not model the device's " + what
                        + "; leave that part of the program out, or catch the error with ON ERROR");
    }

    private Fault refusal(String feature, String what) throws OpenFailure {
        if (!hardware.has(feature)) {
            throw new OpenFailure(hardware.lacks(what));
        }
        return notModelled(what);
    }
}

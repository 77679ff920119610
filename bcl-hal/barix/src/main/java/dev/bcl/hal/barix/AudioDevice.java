package dev.bcl.hal.barix;

import dev.bcl.hal.barix.audio.analog.Jacks;
import dev.bcl.hal.barix.audio.host.SoundOptions;
import dev.bcl.hal.barix.audio.mp3.Mp3Libraries;
import dev.bcl.hal.barix.io.IoMap;
import dev.bcl.hal.barix.io.RegisterKind;
import dev.bcl.hal.barix.protocols.SnmpProtocol;
import dev.bcl.hal.barix.setup.SetupLayout;
import dev.bcl.hal.io.device.Board;
import dev.bcl.hal.io.device.LibraryNeed;
import dev.bcl.hal.io.device.Target;
import dev.bcl.hal.io.device.TargetInfo;
import dev.bcl.hal.io.device.Wiring;
import dev.bcl.hal.io.options.FamilyOption;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.hal.io.options.OptionSpec.Trait;
import dev.bcl.runtime.barix.model.Features;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.points.Changes;
import java.util.List;

/** An Annuncicom, Exstreamer, Instreamer or IP Audio Module: sound, a panel, a relay and a USB disk. */
@TargetInfo(
        name = AudioDevice.NAME,
        title = "Barix audio device",
        dialects = {"bcl", "bcl-2004"},
        features = {Features.AUDIO, Features.USB, Features.DISPLAY, Features.MD5, Features.SERIAL_2, Features.SNMP},
        tokensPerSecond = 5000)
public final class AudioDevice implements Target {
    static final String NAME = "audio";

    @Override
    public Board build(Machine machine, Wiring wiring, Changes changes) {
        IoMap map = new IoMap(1000).put(201, 202, RegisterKind.BUTTON).put(300, 300, RegisterKind.INPUT);
        SoundOptions options =
                new SoundOptions(wiring.targetOptions(), machine.timing().virtual());
        Peripherals.Sound sound =
                new Peripherals.Sound(new Jacks(options.input(), options.output()), new Mp3Libraries());
        return new BarixBoard(
                machine,
                wiring,
                changes,
                NAME,
                SetupLayout.AUDIO,
                map,
                sound,
                parts -> List.of(new SnmpProtocol(parts)));
    }

    @Override
    public List<OptionSpec> options() {
        String noAudio = "the target %s has no audio; add --target audio";
        return BarixOptions.commonAnd(
                BarixOptions.community(),
                FamilyOption.of(
                                SoundOptions.IN,
                                "FILE.wav|card",
                                "the sound at an audio device's input",
                                Trait.RECORDED_PATH)
                        .refusedWith(noAudio),
                FamilyOption.of(SoundOptions.OUT, "FILE.wav|card", "where an audio device's output goes")
                        .refusedWith(noAudio),
                FamilyOption.of(
                                Peripherals.DISPLAY_OPTION,
                                "2x16|none",
                                "the lines and columns of an audio device's display",
                                Trait.RECORDED)
                        .refusedWith("the target %s has no display; add --target audio"));
    }

    @Override
    public List<LibraryNeed> libraryNeeds() {
        return List.of(LibraryNeed.paths("javazoom/jl/decoder/JavaLayerUtils", "javazoom/jl/decoder/"));
    }
}

package dev.bcl.hal.barix.audio.mp3;

import de.sciss.jump3r.mp3.BitStream;
import de.sciss.jump3r.mp3.GainAnalysis;
import de.sciss.jump3r.mp3.ID3Tag;
import de.sciss.jump3r.mp3.Lame;
import de.sciss.jump3r.mp3.LameGlobalFlags;
import de.sciss.jump3r.mp3.MPEGMode;
import de.sciss.jump3r.mp3.Presets;
import de.sciss.jump3r.mp3.Quantize;
import de.sciss.jump3r.mp3.QuantizePVT;
import de.sciss.jump3r.mp3.Reservoir;
import de.sciss.jump3r.mp3.Takehiro;
import de.sciss.jump3r.mp3.VBRTag;
import de.sciss.jump3r.mp3.Version;
import de.sciss.jump3r.mpg.MPGLib;
import dev.bcl.hal.barix.audio.sound.Mp3Codec;
import dev.bcl.runtime.outside.OutsideException;
import java.util.Arrays;

/** Encodes at a constant bit rate, without tags. The library's own wrapper hides the flags that the device has. */
final class Jump3rEncoder implements Mp3Codec.Encoder {
    /** LAME's quality setting, from 0 (best and slowest) to 9. */
    private static final int EFFORT = 7;

    private final Lame lame = assemble();
    private final LameGlobalFlags flags = lame.lame_init();
    private final byte[] output = new byte[Lame.LAME_MAXMP3BUFFER];

    Jump3rEncoder(Mp3Codec.Settings settings) {
        flags.num_channels = 2;
        flags.in_samplerate = settings.rate();
        flags.out_samplerate = settings.rate();
        flags.brate = settings.kilobits();
        flags.mode = settings.mono() ? MPEGMode.MONO : settings.jointStereo() ? MPEGMode.JOINT_STEREO : MPEGMode.STEREO;
        flags.error_protection = settings.crc();
        flags.disable_reservoir = !settings.reservoir();
        flags.emphasis = settings.emphasis();
        flags.original = settings.original() ? 1 : 0;
        flags.copyright = settings.copyright() ? 1 : 0;
        flags.quality = EFFORT;
        flags.bWriteVbrTag = false;
        flags.write_id3tag_automatic = false;
        if (lame.lame_init_params(flags) < 0) {
            throw new OutsideException("the MP3 library refuses " + settings + "; choose another quality");
        }
        // The presets lower the level by some percent.
        flags.scale = 1;
    }

    @Override
    public byte[] encode(float[] samples) {
        int[][] channels = new int[2][samples.length / 2];
        for (int i = 0; i < samples.length; i++) {
            // LAME wants samples scaled to the range of an int. The cast clips those beyond it.
            channels[i & 1][i / 2] = (int) (samples[i] * 65_536);
        }
        int count = lame.lame_encode_buffer_int(
                flags, channels[0], channels[1], channels[0].length, output, 0, output.length);
        if (count < 0) {
            throw new OutsideException("the MP3 library fails with its code " + count + "; choose another quality");
        }
        return Arrays.copyOf(output, count);
    }

    private static Lame assemble() {
        Lame lame = new Lame();
        BitStream bits = new BitStream();
        GainAnalysis gain = new GainAnalysis();
        ID3Tag id3 = new ID3Tag();
        MPGLib decoder = new MPGLib();
        Presets presets = new Presets();
        Quantize quantizer = new Quantize();
        QuantizePVT tables = new QuantizePVT();
        Reservoir reservoir = new Reservoir();
        Takehiro huffman = new Takehiro();
        VBRTag tag = new VBRTag();
        Version version = new Version();
        lame.setModules(gain, bits, presets, tables, quantizer, tag, version, id3, decoder);
        bits.setModules(gain, decoder, version, tag);
        id3.setModules(bits, version);
        presets.setModules(lame);
        quantizer.setModules(bits, reservoir, tables, huffman);
        tables.setModules(huffman, reservoir, lame.enc.psy);
        reservoir.setModules(bits);
        huffman.setModules(tables);
        tag.setModules(lame, bits, version);
        return lame;
    }
}

package dev.bcl.hal.barix.audio.analog;

/** What {@code WRITE handle, "value", -index} sets: the index, the range, and the value at power-on. */
public enum AudioParameter {
    MIC_GAIN(1, 0, 15, 0),
    AD_GAIN(2, 0, 15, 0),
    SOURCE(3, 1, 5, 1),
    STEREO_INPUT(4, 0, 1, 1),
    OUTPUT_MODE(5, 0, 2, 0),
    VOLUME_GAIN(6, -127, 127, 0),
    LOUDNESS(7, 0, 20, 0),
    BALANCE(8, -10, 10, 0),
    TREBLE(9, -10, 10, 0),
    BASS(10, -10, 10, 0),
    VOLUME_IN_DB(11, 0, 1, 0),
    VOLUME(12, -127, 127, 10),
    MIXER(13, 0, 0x7FFF, 0x4000),
    MICROPHONE(14, 0, 2, 1),
    INPUT_MUX(18, 0, 2, 0),
    SEND_MASK(19, 0, 0xFFFF, 0),
    RECEIVE_MASK(20, 0, 0xFFFF, 0),
    TREBLE_FREQUENCY(21, 1000, 15_000, 4000),
    BASS_FREQUENCY(22, 20, 150, 100);

    final int index;
    final int min;
    final int max;
    final int initial;

    AudioParameter(int index, int min, int max, int initial) {
        this.index = index;
        this.min = min;
        this.max = max;
        this.initial = initial;
    }
}

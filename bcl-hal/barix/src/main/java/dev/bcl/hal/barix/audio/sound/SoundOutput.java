package dev.bcl.hal.barix.audio.sound;

/** Where sound goes. Its methods do not wait, and throw {@code OutsideException} if the host fails them. */
public interface SoundOutput {
    /** Frames a second. */
    int RATE = 48_000;

    void start();

    /** Takes samples that lie within the 16-bit range. */
    void write(float[] samples);

    /** Lets go of the host's resources. After another start, a recording goes on from where it was. */
    void stop();
}

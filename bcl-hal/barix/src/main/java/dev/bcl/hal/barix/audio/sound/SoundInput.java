package dev.bcl.hal.barix.audio.sound;

/** Where sound comes from. Its methods do not wait, and throw {@code OutsideException} if the host fails them. */
public interface SoundInput {
    /** Frames a second. */
    int rate();

    void start();

    /** The next frames, with silence for those that it does not have. */
    float[] read(int frames);

    /** Lets go of the host's resources. After another start, a recording goes on from where it was. */
    void stop();
}

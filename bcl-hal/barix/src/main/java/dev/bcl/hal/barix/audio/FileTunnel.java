package dev.bcl.hal.barix.audio;

import dev.bcl.runtime.barix.handles.Stream;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.strings.Buffer;

/**
 * Plays a file. Programs close the audio once FILEPOS is the file's size, so the position stays one short of it until
 * the last sound is out. Unconfirmed: the device does the same.
 */
final class FileTunnel implements Tunnel {
    private final Machine machine;
    private final Stream file;
    private final AudioPlayer player;
    private final Buffer chunk = new Buffer(2048);
    private boolean positionHeld;
    private boolean finished;

    FileTunnel(Machine machine, Stream file, AudioPlayer player) {
        this.machine = machine;
        this.file = file;
        this.player = player;
    }

    @Override
    public void feed() {
        // A SEEK by the program moves the playback.
        positionHeld &= file.position() == file.size() - 1;
        while (!positionHeld && file.position() < file.size() && player.free() >= chunk.capacity()) {
            int count = file.read(chunk, Stream.BINARY, "");
            if (count <= 0) {
                return;
            }
            player.put(chunk.bytes(), 0, count);
            if (file.position() == file.size()) {
                positionHeld = true;
                finished = false;
                file.seek(file.size() - 1);
                player.startNow(machine.now());
            }
        }
    }

    @Override
    public void deliver() {
        if (positionHeld && finished) {
            positionHeld = false;
            file.seek(file.size());
        }
        finished = player.starved();
    }
}

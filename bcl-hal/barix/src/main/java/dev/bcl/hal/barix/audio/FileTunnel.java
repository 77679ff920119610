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
    private final Player player;
    private final Buffer piece = new Buffer(2048);
    private boolean holding;
    private boolean finished;

    FileTunnel(Machine machine, Stream file, Player player) {
        this.machine = machine;
        this.file = file;
        this.player = player;
    }

    @Override
    public void feed() {
        // A SEEK by the program moves the playback.
        holding &= file.position() == file.size() - 1;
        while (!holding && file.position() < file.size() && player.free() >= piece.capacity()) {
            int count = file.read(piece, Stream.BINARY, "");
            if (count <= 0) {
                return;
            }
            player.put(piece.bytes(), 0, count);
            if (file.position() == file.size()) {
                holding = true;
                finished = false;
                file.seek(file.size() - 1);
                player.startNow(machine.now());
            }
        }
    }

    @Override
    public void deliver() {
        if (holding && finished) {
            holding = false;
            file.seek(file.size());
        }
        finished = player.starved();
    }
}

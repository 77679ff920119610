package dev.bcl.hal.flexy.streams;

import dev.bcl.hal.flexy.files.DeviceFiles;
import dev.bcl.hal.flexy.files.DevicePath;
import dev.bcl.runtime.ewon.streams.Channel;
import dev.bcl.runtime.ewon.values.Any;

/** A file that is written. Each PUT goes to the file at once, so nothing is lost with the power. */
final class OutputChannel implements Channel {
    private final DeviceFiles files;
    private final DevicePath path;
    private final boolean text;
    private long size;
    private boolean midLine;

    OutputChannel(DeviceFiles files, DevicePath path, boolean text, boolean append) {
        this.files = files;
        this.path = path;
        this.text = text;
        if (!append || !files.isFile(path)) {
            files.write(path, "");
        }
        size = files.size(path);
    }

    @Override
    public void put(Object item, boolean endsLine) {
        String data = Any.text(item);
        if (text) {
            data = (midLine ? ";" : "") + (item instanceof String ? '"' + data + '"' : data) + (endsLine ? "\r\n" : "");
            midLine = !endsLine;
        }
        files.write(path, size, data);
        size += data.length();
    }

    @Override
    public long size() {
        return size;
    }
}

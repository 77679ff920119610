package dev.bcl.runtime.barix.handles;

import dev.bcl.base.barix.BclErrors;
import dev.bcl.base.program.Effect;
import dev.bcl.runtime.barix.model.Edition;
import dev.bcl.runtime.code.Builtin;
import dev.bcl.runtime.code.Fault;
import dev.bcl.runtime.code.Library;
import dev.bcl.runtime.machine.Machine;
import dev.bcl.runtime.outside.Endpoint;
import dev.bcl.runtime.panel.PanelModel;
import dev.bcl.runtime.strings.Buffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The table of handles: opening and closing, and the functions that work on any handle, open or not. */
@Library({"bcl", "bcl-2004"})
public final class Handles {
    private static final int CLOSE_TIMEOUT = 10_000;

    private final Machine machine;
    private final Edition edition;
    private final List<Medium> media;
    private final int builtIn;
    private final HandleSlot[] slots;

    /**
     * A table with nothing opened yet.
     *
     * @param alwaysOpen the streams of the handles -1, -2 and so on
     */
    public Handles(Machine machine, Edition edition, List<Medium> media, List<Stream> alwaysOpen) {
        this.machine = machine;
        this.edition = edition;
        this.media = List.copyOf(media);
        builtIn = alwaysOpen.size();
        slots = new HandleSlot[builtIn + (edition == Edition.OF_2004 ? 5 : 16)];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = new HandleSlot();
            slots[i].stream = i < builtIn ? alwaysOpen.get(builtIn - 1 - i) : null;
        }
    }

    @Builtin(name = ".open", effect = Effect.BLOCKS)
    public void open(String name, int handle) {
        HandleSlot slot = slot(handle);
        if (handle < 0) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "handle " + handle + " belongs to the web server, display or remote control;"
                            + " open a handle from 0 up");
        }
        if (slot.stream != null) {
            throw new Fault(
                    BclErrors.ALREADY_OPEN, "handle " + handle + " is already open; CLOSE it first, or use another");
        }
        int colon = name.indexOf(':');
        String scheme = name.substring(0, Math.max(0, colon)).strip().toUpperCase(Locale.ROOT);
        machine.polled();
        slot.close();
        try {
            slot.stream = medium(scheme, name).open(scheme, name.substring(colon + 1), handle);
            slot.name = name;
        } catch (OpenFailure e) {
            slot.failed = true;
            machine.reporter().notice("OPEN leaves handle " + handle + " closed: " + e.getMessage());
        }
    }

    /** OPEN with a variable for the name, into which a directory search writes its result. */
    @Builtin(name = ".open", effect = Effect.BLOCKS)
    public void open(Buffer name, int handle) {
        open(name.text(), handle);
        Stream stream = slot(handle).stream;
        if (stream != null) {
            stream.namedBy(name);
        }
    }

    @Builtin(
            name = "CLOSE",
            effect = Effect.BLOCKS,
            usage = "CLOSE handle [, milliseconds]",
            summary = "Closes a handle once its output has left, waiting 10 s or the given time (0: no limit) at most.")
    public void close(int handle) {
        closeWithin(handle, CLOSE_TIMEOUT);
    }

    @Builtin(name = "CLOSE", effect = Effect.BLOCKS, only = "bcl")
    public void close(int handle, int timeoutMillis) {
        Stream stream = slot(handle).stream;
        if (stream != null && timeoutMillis != 0) {
            stream.playOut();
        }
        closeWithin(handle, timeoutMillis);
    }

    private void closeWithin(int handle, int timeoutMillis) {
        HandleSlot slot = slot(handle);
        if (handle < 0) {
            return;
        }
        // Unconfirmed: CLOSE after a failed OPEN is no error. In 2004, CLOSE 0 also stands for a flush.
        boolean harmless = slot.failed || (handle == 0 && edition == Edition.OF_2004);
        if (slot.stream != null || !harmless) {
            stream(handle)
                    .finish(timeoutMillis == 0 ? Machine.FOREVER : machine.now() + timeoutMillis * Machine.MILLISECOND);
        }
        slot.close();
    }

    @Builtin(
            name = "MEDIATYPE",
            effect = Effect.TIMED,
            usage = "MEDIATYPE(handle)",
            summary = "The number for the kind of stream on a handle, or 0 if it is closed.")
    public int mediaType(int handle) {
        Stream stream = slot(handle).stream;
        return stream == null ? 0 : stream.mediaType();
    }

    @Builtin(
            name = "LASTLEN",
            effect = Effect.TIMED,
            usage = "LASTLEN(handle)",
            summary =
                    "The bytes that the last READ or WRITE moved; -1 at the end of a file; minus the size of a waiting UDP packet.")
    public int lastLength(int handle) {
        HandleSlot slot = slot(handle);
        return slot.stream == null ? 0 : slot.stream.lastLength(slot.result);
    }

    @Builtin(
            name = "CONNECTED",
            effect = Effect.TIMED,
            usage = "CONNECTED(handle)",
            summary = "True while a TCP handle has a peer.")
    public int connected(int handle) {
        Stream stream = polled(handle);
        return stream != null && stream.connected() ? -1 : 0;
    }

    @Builtin(
            name = "FILESIZE",
            effect = Effect.TIMED,
            usage = "FILESIZE(handle)",
            summary = "The size of a file, the entries of a directory, or the bytes that wait on a connection or port.")
    public int size(int handle) {
        Stream stream = polled(handle);
        return stream == null ? 0 : stream.size();
    }

    @Builtin(
            name = "FILEPOS",
            effect = Effect.TIMED,
            only = "bcl",
            usage = "FILEPOS(handle)",
            summary = "The position in a file or directory, counted from 0.")
    public int position(int handle) {
        Stream stream = slot(handle).stream;
        return stream == null ? 0 : stream.position();
    }

    @Builtin(
            name = "SEEK",
            effect = Effect.TIMED,
            only = "bcl",
            usage = "SEEK handle, position",
            summary = "Moves to a position in a file or directory, counted from 0.")
    public void seek(int handle, int position) {
        stream(handle).seek(position);
    }

    @Builtin(
            name = "RMTHOST$",
            effect = Effect.TIMED,
            usage = "RMTHOST$(handle)",
            summary = "The address of a TCP peer or of a UDP packet's sender; empty if there is none.")
    public String remoteHost(int handle) {
        Endpoint remote = remote(handle);
        return remote == null ? "" : remote.address().toString();
    }

    @Builtin(
            name = "RMTPORT",
            effect = Effect.TIMED,
            usage = "RMTPORT(handle)",
            summary = "The port of a TCP peer or of a UDP packet's sender; 0 if there is none.")
    public int remotePort(int handle) {
        Endpoint remote = remote(handle);
        return remote == null ? 0 : remote.port();
    }

    /** The handles that the program has open. */
    public PanelModel.Table table() {
        List<List<String>> rows = new ArrayList<>();
        for (int i = builtIn; i < slots.length; i++) {
            Stream stream = slots[i].stream;
            if (stream != null) {
                Endpoint remote = stream.remote();
                // A share's name may end in a password.
                String name = slots[i].name.replaceFirst("(@[^:@]*):.*", "$1");
                rows.add(List.of(
                        Integer.toString(i - builtIn),
                        name,
                        remote == null ? "" : remote.address() + ":" + remote.port(),
                        Integer.toString(slots[i].result)));
            }
        }
        return new PanelModel.Table("Handles", List.of("Handle", "Opened as", "Peer", "Last length"), rows);
    }

    /** Drops every stream that the program has opened. */
    public void release() {
        for (int i = builtIn; i < slots.length; i++) {
            slots[i].close();
        }
    }

    HandleSlot slot(int handle) {
        if (handle < -builtIn || handle >= slots.length - builtIn) {
            throw new Fault(
                    BclErrors.HANDLE_NUMBER,
                    "there is no handle " + handle + "; use 0 to " + (slots.length - builtIn - 1));
        }
        return slots[handle + builtIn];
    }

    /** What is open on a handle; an error if nothing is. */
    public Stream stream(int handle) {
        Stream stream = slot(handle).stream;
        if (stream == null) {
            throw new Fault(
                    BclErrors.STREAM_TYPE,
                    "handle " + handle + " is not open; OPEN it first, and check MEDIATYPE if that can fail");
        }
        return stream;
    }

    private @Nullable Stream polled(int handle) {
        machine.polled();
        return slot(handle).stream;
    }

    private @Nullable Endpoint remote(int handle) {
        Stream stream = polled(handle);
        return stream == null ? null : stream.remote();
    }

    private Medium medium(String scheme, String name) {
        List<String> known = new ArrayList<>();
        for (Medium medium : media) {
            if (medium.schemes().contains(scheme)) {
                return medium;
            }
            known.addAll(medium.schemes());
        }
        throw new Fault(
                BclErrors.STREAM_TYPE,
                "\"" + (scheme.isEmpty() ? name : scheme) + "\" is no kind of stream; start with one of "
                        + String.join(", ", known) + " and a colon");
    }
}

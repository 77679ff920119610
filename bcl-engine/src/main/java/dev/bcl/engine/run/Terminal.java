package dev.bcl.engine.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.bcl.runtime.machine.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The standard streams of a process. Text is UTF-8, and lines end in LF on every system. */
public record Terminal(InputStream in, OutputStream out, OutputStream err) implements Console {
    // Made once, since a descriptor holds on to every stream that was ever made for it.
    private static final OutputStream OUT = new FileOutputStream(FileDescriptor.out);
    private static final OutputStream ERR = new FileOutputStream(FileDescriptor.err);

    /** The process's own streams, without the JDK's buffers and charsets. */
    public static Terminal system() {
        return new Terminal(System.in, OUT, ERR);
    }

    /** Thrown when nobody reads the output any more, as at the end of a pipe. */
    public static final class Closed extends RuntimeException {
        Closed(IOException cause) {
            super(cause);
        }
    }

    @Override
    public void print(String line) {
        write(out, line);
    }

    @Override
    public void report(String message) {
        write(err, message);
    }

    private static void write(OutputStream stream, String line) {
        try {
            stream.write((line + "\n").getBytes(UTF_8));
            stream.flush();
        } catch (IOException e) {
            throw new Closed(e);
        }
    }
}

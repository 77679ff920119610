package dev.bcl.hal.io.ftp;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Consumer;

/** An upload or download in progress. */
interface FileTransfer {
    String DONE = "226 Transfer complete";

    /** Moves as much data as possible without waiting. Returns the final reply once the transfer is over. */
    Optional<String> advance(Connection data);

    /** How many bytes have been moved. */
    int moved();

    /** A download. */
    final class Sending implements FileTransfer {
        private final byte[] content;
        private int sent;

        Sending(byte[] content) {
            this.content = content;
        }

        @Override
        public Optional<String> advance(Connection data) {
            for (int count = 1; count > 0 && sent < content.length; sent += count) {
                count = data.write(content, sent, content.length - sent);
            }
            if (sent == content.length) {
                return Optional.of(DONE);
            }
            return data.state() == ByteStream.State.CLOSED
                    ? Optional.of("426 The data connection is lost")
                    : Optional.empty();
        }

        @Override
        public int moved() {
            return sent;
        }
    }

    /** An upload. Nothing is stored until it is complete. */
    final class Receiving implements FileTransfer {
        private final ByteArrayOutputStream content = new ByteArrayOutputStream();
        private final int maxBytes;
        private final Consumer<byte[]> store;

        /** {@code start} is the content to keep, if the client appends or resumes. */
        Receiving(byte[] start, int maxBytes, Consumer<byte[]> store) {
            content.writeBytes(start);
            this.maxBytes = maxBytes;
            this.store = store;
        }

        @Override
        public Optional<String> advance(Connection data) {
            boolean ended = data.ended();
            byte[] chunk = new byte[1 << 16];
            for (int count = data.read(chunk, 0, chunk.length); count > 0; count = data.read(chunk, 0, chunk.length)) {
                content.write(chunk, 0, count);
                if (content.size() > maxBytes) {
                    return Optional.of("552 The file is longer than " + maxBytes + " bytes");
                }
            }
            if (!ended) {
                return Optional.empty();
            }
            store.accept(content.toByteArray());
            return Optional.of(DONE);
        }

        @Override
        public int moved() {
            return content.size();
        }
    }
}

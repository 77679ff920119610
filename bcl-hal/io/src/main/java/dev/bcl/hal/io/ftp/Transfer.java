package dev.bcl.hal.io.ftp;

import dev.bcl.runtime.outside.ByteStream;
import dev.bcl.runtime.outside.Connection;
import java.io.ByteArrayOutputStream;
import java.util.Optional;
import java.util.function.Consumer;

/** A file on its way. */
interface Transfer {
    String DONE = "226 Transfer complete";

    /** Moves what can be moved now, and gives the last reply once it is over. */
    Optional<String> advance(Connection data);

    /** How many bytes have been moved. */
    int moved();

    /** To the client. */
    final class Sending implements Transfer {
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

    /** From the client. Nothing is stored before all has come. */
    final class Receiving implements Transfer {
        private final ByteArrayOutputStream content = new ByteArrayOutputStream();
        private final int most;
        private final Consumer<byte[]> store;

        /** The file starts with some bytes, if the client appends. */
        Receiving(byte[] start, int most, Consumer<byte[]> store) {
            content.writeBytes(start);
            this.most = most;
            this.store = store;
        }

        @Override
        public Optional<String> advance(Connection data) {
            boolean ended = data.ended();
            byte[] chunk = new byte[1 << 16];
            for (int count = data.read(chunk, 0, chunk.length); count > 0; count = data.read(chunk, 0, chunk.length)) {
                content.write(chunk, 0, count);
                if (content.size() > most) {
                    return Optional.of("552 The file is longer than " + most + " bytes");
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

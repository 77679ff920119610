package dev.bcl.hal.flexy.outside;

import java.util.concurrent.CompletableFuture;

/** Moves files to and from an FTP server. */
public interface FtpService {
    /** A file on a server. The server's host is empty if the script names none and the device is set up with none. */
    record Place(RemoteServer server, boolean passive, String path) {}

    /** One of the {@link Outcomes}, with the file if that is success. */
    record Download(int outcome, String content) {}

    /** Gives one of the {@link Outcomes}. */
    CompletableFuture<Integer> put(Place place, String content);

    CompletableFuture<Download> get(Place place);
}

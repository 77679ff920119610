package dev.bcl.hal.barix.protocols;

import dev.bcl.base.barix.Cob;
import dev.bcl.base.barix.CobException;
import dev.bcl.hal.barix.files.FlashMedium;
import dev.bcl.hal.barix.system.Lockable;
import dev.bcl.hal.barix.system.Locks;
import dev.bcl.hal.barix.tftp.TftpServer;
import dev.bcl.hal.io.device.ProgramStore;
import dev.bcl.hal.io.services.ServicePort;
import dev.bcl.hal.io.services.Services;
import dev.bcl.runtime.machine.Reporter;
import dev.bcl.runtime.state.FileTree;
import dev.bcl.runtime.state.State;
import java.io.ByteArrayOutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The flash pages WEB1 to WEB30, which take COB archives over TFTP. An upload is stored at once. At the next start its
 * files replace those that the page held, and the latest upload that has a program runs.
 */
public final class FlashPages implements Protocol, ProgramStore, TftpServer.Store {
    /** Unconfirmed: the number of pages. An archive that would fill several does not overwrite its neighbours. */
    private static final int PAGES = 30;

    private static final int MAX_BYTES = 1 << 20;

    /** The record with the numbers of the pages in use, the latest last. */
    private static final String INDEX = "pages";

    private static final String PENDING_SUFFIX = "-new";

    private final Reporter reporter;
    private final State state;
    private final FlashMedium flash;
    private final Locks locks;
    private @Nullable Consumer<Upload> check;

    public FlashPages(ProtocolDependencies device) {
        reporter = device.machine().reporter();
        state = device.wiring().state();
        flash = device.flash();
        locks = device.locks();
    }

    @Override
    public void offerTo(Services services) {
        services.offer(ServicePort.TFTP, context -> TftpServer.start(context, this));
    }

    @Override
    public void checkWith(Consumer<Upload> programCheck) {
        check = programCheck;
    }

    @Override
    public int admit(String name) {
        page(name);
        return MAX_BYTES;
    }

    private int page(String name) {
        if (locks.locks(Lockable.TFTP)) {
            throw new IllegalArgumentException("TFTP is turned off by LOCK, or by the mask in SETUP");
        }
        int page = name.matches("(?i)WEB\\d{1,2}") ? Integer.parseInt(name.substring(3)) : 0;
        if (page < 1 || page > PAGES) {
            throw new IllegalArgumentException(
                    "put the archive to a page from WEB1 to WEB" + PAGES + ", as in: put app.cob WEB4");
        }
        return page;
    }

    @Override
    public void store(String name, byte[] content) {
        int page = page(name);
        Upload upload;
        try {
            upload = new Upload("WEB" + page, Cob.read(content));
        } catch (CobException e) {
            throw new IllegalArgumentException(e.getMessage(), e);
        }
        if (check != null && hasProgram(upload)) {
            check.accept(upload);
        }
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        for (byte other : record(INDEX)) {
            if (other != page) {
                index.write(other);
            }
        }
        index.write(page);
        state.write("web" + page + PENDING_SUFFIX, content);
        state.write(INDEX, index.toByteArray());
        reporter.noticeOfDevice(upload.name() + " holds a new archive, which takes effect at the next restart");
    }

    @Override
    public Optional<Upload> install() {
        byte[] pages = record(INDEX);
        Upload latest = null;
        for (byte page : pages) {
            byte[] pending = record("web" + page + PENDING_SUFFIX);
            if (pending.length > 0) {
                replace(page, pending, pages);
            }
            Upload upload = new Upload("WEB" + page, files(record("web" + page)));
            latest = hasProgram(upload) ? upload : latest;
        }
        return Optional.ofNullable(latest);
    }

    /**
     * Replaces a page's files in flash. Each step is idempotent, so after a power cut the next start repeats them all.
     */
    private void replace(int page, byte[] archive, byte[] pages) {
        FileTree tree = flash.files();
        Set<String> gone = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        gone.addAll(files(record("web" + page)).keySet());
        gone.forEach(tree::delete);
        for (byte other : pages) {
            files(other == page ? new byte[0] : record("web" + other)).forEach((path, content) -> {
                if (gone.contains(path)) {
                    tree.replace(path, content);
                }
            });
        }
        files(archive).forEach((path, content) -> {
            if (!tree.replace(path, content)) {
                reporter.noticeOfDevice(
                        "WEB" + page + "/" + path + " is left out: the flash cannot have a file of that name");
            }
        });
        state.write("web" + page, archive);
        state.write("web" + page + PENDING_SUFFIX, new byte[0]);
    }

    private byte[] record(String name) {
        return state.read(name).orElse(new byte[0]);
    }

    private static Map<String, byte[]> files(byte[] archive) {
        return archive.length == 0 ? Map.of() : Cob.read(archive);
    }

    private static boolean hasProgram(Upload upload) {
        return upload.files().keySet().stream().anyMatch(path -> path.matches("(?i).*\\.(tok|bas|bcl)"));
    }
}

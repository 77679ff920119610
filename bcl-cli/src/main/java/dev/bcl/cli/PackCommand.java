package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Dialects;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.tools.process.Exit;
import dev.bcl.tools.project.Destination;
import java.nio.file.Path;
import java.util.List;

final class PackCommand implements Command {
    @Override
    public String name() {
        return "pack";
    }

    @Override
    public String synopsis() {
        return "FOLDER [-o app.cob] [--force]";
    }

    @Override
    public String summary() {
        return "Write a Barix COB archive of a folder's files";
    }

    @Override
    public boolean takes(OptionSpec option) {
        return option == Option.VERBOSE;
    }

    @Override
    public List<String> flags() {
        return List.of("-o=", "--output=", "--force");
    }

    @Override
    public int run(Arguments arguments, Terminal terminal) {
        if (arguments.operands().size() != 1) {
            throw new UsageException("pack takes one folder: bcl pack " + synopsis());
        }
        Path folder = ProgramArguments.path(arguments.operands().get(0));
        Path archive = ProgramArguments.output(arguments)
                .orElseGet(() -> Path.of(folder.toAbsolutePath().normalize().getFileName() + ".cob"));
        ArchiveFormat format = Dialects.archiveFormat(archive)
                .filter(claiming -> claiming.isArchive(archive))
                .orElseThrow(() -> new UsageException("-o " + archive + ": name a file that ends in .cob"));
        new Destination(arguments.extra("--force").isPresent())
                .write(archive, format.pack(folder, archive, terminal::report));
        return Exit.OK;
    }
}

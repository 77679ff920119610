package dev.bcl.cli;

import dev.bcl.base.failures.UsageException;
import dev.bcl.engine.compile.Dialects;
import dev.bcl.engine.options.Arguments;
import dev.bcl.engine.run.Terminal;
import dev.bcl.frontend.dialect.ArchiveFormat;
import dev.bcl.frontend.source.SourceException;
import dev.bcl.frontend.source.SourceFile;
import dev.bcl.hal.io.options.Option;
import dev.bcl.hal.io.options.OptionSpec;
import dev.bcl.tools.process.Exit;
import dev.bcl.tools.project.Destination;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

final class UnpackCommand implements Command {
    @Override
    public String name() {
        return "unpack";
    }

    @Override
    public String synopsis() {
        return "FILE.cob|FILE.tok [-o PATH] [--force]";
    }

    @Override
    public String summary() {
        return "List a COB or print a TOK as source; -o extracts or saves it";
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
        Path file = arguments.operands().size() == 1
                ? ProgramArguments.path(arguments.operands().get(0))
                : null;
        ArchiveFormat format =
                file == null ? null : Dialects.archiveFormat(file).orElse(null);
        if (file == null || format == null) {
            throw new UsageException("unpack takes one .cob or .tok file: bcl unpack " + synopsis());
        }
        Optional<Path> output = ProgramArguments.output(arguments);
        Destination destination = new Destination(arguments.extra("--force").isPresent());
        try {
            if (!format.isArchive(file)) {
                SourceFile source = format.source(file);
                output.ifPresentOrElse(
                        path -> destination.write(path, source.bytes()),
                        () -> source.lines().forEach(terminal::print));
            } else if (output.isPresent()) {
                List<String> notices = new ArrayList<>();
                destination.writeAll(output.get(), format.extract(file, notices::add));
                notices.forEach(terminal::report);
            } else {
                format.list(file).forEach(terminal::print);
            }
        } catch (SourceException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        return Exit.OK;
    }
}

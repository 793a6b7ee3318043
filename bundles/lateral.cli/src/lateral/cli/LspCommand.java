package lateral.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import lateral.dsl.ide.server.Server;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        header = "Serve the language to another editor.",
        description = "Speaks the Language Server Protocol on standard input and output. The editor starts it.",
        footer = {"  lateral lsp"})
final class LspCommand extends Subcommand {
    /** Some editors add this by themselves. */
    @Option(names = "--stdio", hidden = true)
    boolean stdio;

    @Override
    int run(Terminal terminal) {
        // A stray print by a library would corrupt the protocol.
        System.setOut(System.err);
        return Server.serve(System.in, new FileOutputStream(FileDescriptor.out));
    }
}

package lateral.cli;

import java.nio.file.Path;
import java.util.Optional;
import lateral.run.Rejection;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Here for its help. The start script opens the workbench itself, since that needs OSGi. */
@Command(
        header = "Open the workbench.",
        descriptionHeading = "",
        footer = {"  lateral ide", "  lateral ide north.inv"})
final class IdeCommand extends Subcommand {
    @Parameters(paramLabel = "PATH", arity = "0..1", description = "A model, a result or a folder to open.")
    Optional<Path> path = Optional.empty();

    @Override
    int run(Terminal terminal) {
        throw Rejection.usage("Only the lateral start script can open the workbench.");
    }
}

package lateral.cli;

import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;

/** One word after {@code lateral}, and the layout that the help of all of them has. */
@Command(
        abbreviateSynopsis = true,
        sortOptions = false,
        synopsisHeading = "%nUsage: ",
        descriptionHeading = "%n",
        parameterListHeading = "%n",
        footerHeading = "%nExamples:%n")
abstract class Subcommand {

    /** Its options and its help. */
    CommandSpec describe() {
        return CommandSpec.forAnnotatedObject(this);
    }

    /**
     * @return the exit code
     * @throws IOException if standard output cannot be written
     */
    abstract int run(Terminal terminal) throws IOException;
}

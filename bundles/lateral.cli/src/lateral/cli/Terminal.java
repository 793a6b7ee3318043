package lateral.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lateral.core.Progress;

/**
 * What a command has of the outside world.
 *
 * @param outputWatched whether a person is looking at standard output
 * @param watched whether a person is looking at the error stream
 * @param cache a folder for files that may be deleted between runs
 * @param interrupts starts to catch Ctrl-C, and gives a progress that it cancels
 */
record Terminal(
        OutputStream out,
        PrintWriter err,
        BooleanSupplier outputWatched,
        BooleanSupplier watched,
        Path cache,
        Supplier<Progress> interrupts) {

    void say(String message) {
        err.println("lateral: " + message);
    }
}

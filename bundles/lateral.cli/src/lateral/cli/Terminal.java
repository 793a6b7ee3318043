package lateral.cli;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import lateral.core.Progress;

/**
 * What a command has of the outside world.
 *
 * @param outputWatched whether a person is looking at standard output
 * @param watched whether a person is looking at the error stream
 * @param interrupts starts to catch Ctrl-C, and gives a progress that it cancels
 */
record Terminal(
        OutputStream out,
        PrintWriter err,
        BooleanSupplier outputWatched,
        BooleanSupplier watched,
        Supplier<Progress> interrupts) {

    void say(String message) {
        err.println("lateral: " + message);
    }
}

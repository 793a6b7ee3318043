package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lateral.report.ResultFile;
import lateral.report.page.ResultComparison.NamedResult;
import lateral.run.Result;
import lateral.ui.internal.launch.KeptRuns;

/**
 * One side of a comparison.
 *
 * @param known the result, if it need not or can no longer be read from the file
 */
record ComparedRun(Path file, Optional<NamedResult> known) {
    static ComparedRun inFile(Path file) {
        return new ComparedRun(file, Optional.empty());
    }

    static ComparedRun inMemory(Path file, Result result) {
        return new ComparedRun(
                file,
                Optional.of(new NamedResult(
                        Exports.stem(file), result, KeptRuns.archive().in(file))));
    }

    /** Reads the file if need be, so keep it off the UI thread. */
    ComparedRun loaded() throws IOException {
        return known.isPresent() ? this : inMemory(file, ResultFile.read(file));
    }
}

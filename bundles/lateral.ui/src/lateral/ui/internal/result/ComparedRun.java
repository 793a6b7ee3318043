package lateral.ui.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import lateral.report.ResultFile;
import lateral.report.page.ResultComparison.NamedResult;
import lateral.run.Result;

/**
 * One side of a comparison.
 *
 * @param known the result, if it need not or can no longer be read from the file
 */
record ComparedRun(Path file, String name, Optional<Result> known) {

    static ComparedRun inFile(Path file) {
        return new ComparedRun(file, Exports.stem(file), Optional.empty());
    }

    /** @param remark follows the file's name */
    static ComparedRun inMemory(Path file, String remark, Result result) {
        return new ComparedRun(file, Exports.stem(file) + remark, Optional.of(result));
    }

    /** Reads the file if need be, so keep it off the UI thread. */
    ComparedRun loaded() throws IOException {
        return known.isPresent() ? this : new ComparedRun(file, name, Optional.of(ResultFile.read(file)));
    }

    /** For a run that is {@link #loaded}. */
    NamedResult named() {
        return new NamedResult(name, known.orElseThrow());
    }
}

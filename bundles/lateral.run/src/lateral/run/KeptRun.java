package lateral.run;

import java.nio.file.Path;
import java.util.Optional;

/**
 * What is known of an earlier run without reading its result.
 *
 * @param file its own copy of the result
 * @param home the result file that it was run for
 * @param written the time of that file once this run had written it; empty if the run left it alone
 * @param overrides the parameters that it set, in words
 */
public record KeptRun(Path file, Path home, Optional<Long> written, RunStatus status, String overrides, RunLog log) {
    /** Whether that file holds this run's result now. */
    public boolean isIn(Path result) {
        return result.equals(file)
                || result.equals(home)
                        && written.equals(Optional.of(home.toFile().lastModified()));
    }
}

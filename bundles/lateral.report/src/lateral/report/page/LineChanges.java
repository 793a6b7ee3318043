package lateral.report.page;

import java.util.List;
import java.util.Optional;
import lateral.run.InputFile;

/** Finds what was edited between two readings of a file. A result keeps only the fingerprint of what it read. */
@FunctionalInterface
public interface LineChanges {
    LineChanges UNKNOWN = (first, second) -> Optional.empty();

    /**
     * A line as each run read it. It is empty in the version that lacks it.
     *
     * @param line where it stands, or would stand, in the second; counted from 1
     */
    record ChangedLine(int line, String first, String second) {}

    /** Empty unless both versions can still be had. */
    Optional<List<ChangedLine>> between(InputFile first, InputFile second);
}

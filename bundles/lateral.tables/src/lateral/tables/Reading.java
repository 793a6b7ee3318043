package lateral.tables;

import java.util.List;
import java.util.Optional;

/**
 * What came of reading a file.
 *
 * @param value absent exactly when one of the problems is an error
 */
public record Reading<T>(Optional<T> value, List<Problem> problems) {}

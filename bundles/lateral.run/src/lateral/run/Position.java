package lateral.run;

import java.nio.file.Path;

/** A place in a model or a table. Lines and columns count from 1. */
public record Position(Path file, int line, int column) {}

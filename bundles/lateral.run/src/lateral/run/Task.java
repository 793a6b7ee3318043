package lateral.run;

import java.util.Locale;

/** A question that can be asked of a model. */
public enum Task {
    CHECK,
    OPTIMIZE,
    REDISTRIBUTE,
    EVALUATE,
    ALLOCATE,
    SIMULATE,
    SWEEP,
    EXPORT;

    /** Its name on the command line and in JSON. */
    public String command() {
        return name().toLowerCase(Locale.ROOT);
    }
}

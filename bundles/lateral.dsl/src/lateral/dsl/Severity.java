package lateral.dsl;

public enum Severity {
    /** The model cannot be solved. */
    ERROR,
    /** The model can be solved, but may not say what was meant. */
    WARNING,
    /** A note on how something was read. */
    INFO
}

package lateral.solver.engine.support;

/**
 * What a question does with a feature.
 *
 * @param sentence tells the user of a warning or a refusal
 */
public record Support(Kind kind, String sentence) {
    /** The manual's table has these in lower case. */
    public enum Kind {
        HONOURED,
        /** It has no bearing on the answer. */
        UNUSED,
        /** The answer leaves it out or simplifies it, and says so. */
        WARNS,
        REFUSED
    }
}

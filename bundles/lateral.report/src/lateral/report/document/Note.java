package lateral.report.document;

/** A sentence or two. */
public record Note(Tone tone, String text) implements Block {

    /** How much attention it asks for. */
    public enum Tone {
        PLAIN,
        /** The answer is proven or exact. */
        ASSURANCE,
        /** The answer is unfinished, or the model gave cause for doubt. */
        WARNING,
        ERROR
    }
}

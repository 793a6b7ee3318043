package lateral.report.document;

import lateral.run.Result;

/**
 * Names a drawing of a result. {@code lateral.report.picture.Pictures} draws it; title and caption are left to the
 * page that it stands on.
 *
 * @param caption how to read it
 */
public record Picture(Kind kind, String title, String caption, Result result) implements Block {

    /** What is drawn. */
    public enum Kind {
        COST_SPLIT,
        LEVELS,
        NETWORK,
        TABLEAU,
        CONTOURS,
        SWEEP_COST,
        SWEEP_LEVELS,
        TRACE
    }
}

package lateral.dsl;

import lateral.model.check.Code;

/**
 * Something that the planner should know about a model or its tables.
 *
 * @param code stable, such as {@code shortest-way}
 * @param message whole sentences on one line
 */
public record Diagnostic(String code, Severity severity, Place place, String message) {
    /** Whether this says that a higher level is always better. Such a model is whole all the same. */
    public boolean rulesOutOptimum() {
        return code.equals(Code.NO_FINITE_OPTIMUM.toString());
    }
}

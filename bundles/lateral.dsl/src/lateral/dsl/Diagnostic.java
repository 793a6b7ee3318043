package lateral.dsl;

/**
 * Something that the planner should know about a model or its tables.
 *
 * @param code stable, such as {@code shortest-way}
 * @param message whole sentences on one line
 */
public record Diagnostic(String code, Severity severity, Place place, String message) {}

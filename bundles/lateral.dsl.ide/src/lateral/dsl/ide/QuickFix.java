package lateral.dsl.ide;

/** A cure for a problem. It edits the model, even where the problem lies in a table. */
public record QuickFix(String title, Edit edit) {}

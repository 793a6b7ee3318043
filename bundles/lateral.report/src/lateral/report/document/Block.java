package lateral.report.document;

/** One thing on a page. All its strings are plain text, which a renderer must escape. */
public sealed interface Block permits Headlines, Note, Table, Picture {}

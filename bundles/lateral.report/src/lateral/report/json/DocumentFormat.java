package lateral.report.json;

import static lateral.report.json.Codec.CELL;
import static lateral.report.json.Codec.TEXT;

import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Headlines.Figure;
import lateral.report.document.Note;
import lateral.report.document.Table;

/** A report's own figures, notes and tables as JSON, where there is no result behind it. It is never read back. */
public final class DocumentFormat {
    private DocumentFormat() {}

    public static Schema<Document> of(String command) {
        Schema<Figure> figure = Schema.of(Figure.class)
                .field("label", TEXT, Figure::label)
                .field("value", CELL, Figure::value)
                .field("remark", TEXT, Figure::remark);
        Schema<Table> table = Schema.of(Table.class)
                .field("title", TEXT, Table::title)
                .field(
                        "columns",
                        TEXT.list(),
                        own -> own.columns().stream().map(Table.Column::title).toList())
                .field(
                        "rows",
                        CELL.list().list(),
                        own -> own.rows().stream().map(Table.Row::cells).toList());
        return Schema.of(Document.class)
                .field("format", Codec.COUNT, any -> ResultFormat.VERSION)
                .field("command", TEXT, any -> command)
                .field("title", TEXT, Document::title)
                .field(
                        "figures",
                        figure.list(),
                        all -> blocks(all, Headlines.class)
                                .flatMap(row -> row.figures().stream())
                                .toList())
                .field(
                        "notes",
                        TEXT.list(),
                        all -> blocks(all, Note.class).map(Note::text).toList())
                .field("tables", table.list(), all -> blocks(all, Table.class).toList());
    }

    private static <B extends Block> Stream<B> blocks(Document document, Class<B> type) {
        return document.pages().stream()
                .flatMap(page -> page.blocks().stream())
                .filter(type::isInstance)
                .map(type::cast);
    }
}

package lateral.report.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import lateral.report.document.Block;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Picture;
import lateral.report.document.Table;
import lateral.report.picture.Pictures;
import lateral.report.picture.Theme;

/** A document as one HTML file with no scripts and no links to anything outside it, so that it can be mailed. */
public final class HtmlReport {
    private static final int PICTURE_WIDTH = 960;
    private static final int LONGEST_UNFOLDED = 40;
    private static final int ROWS_ABOVE_FOLD = 12;
    private static final int LONGEST_UNWRAPPED = 32;
    private static final int MOST_ROWS = 5000;

    private final Writer out;
    private int foldedTables;

    private HtmlReport(Writer out) {
        this.out = out;
    }

    public static void write(Document document, Writer out) throws IOException {
        new HtmlReport(out).document(document);
    }

    private void document(Document document) throws IOException {
        out.write("""
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Lateral">
                """);
        element("title", "", document.title() + ": " + document.subtitle());
        out.write("<style>\n" + styleSheet() + "</style>\n</head>\n<body>\n<header>\n");
        element("p", "brand", "Lateral");
        element("h1", "", document.title());
        element("p", "subtitle", document.subtitle());
        if (document.dataRead().isPresent()) {
            element("p", "subtitle", document.dataRead().get());
        }
        navigation(document.pages());
        out.write("</header>\n<main>\n");
        for (Document.Page page : document.pages()) {
            out.write("<section id=\"" + anchor(page) + "\">\n");
            element("h2", "", page.title());
            for (Block block : page.blocks()) {
                block(block, page);
            }
            out.write("</section>\n");
        }
        out.write("</main>\n</body>\n</html>\n");
    }

    private void navigation(List<Document.Page> pages) throws IOException {
        if (pages.size() > 1) {
            out.write("<nav>\n");
            for (Document.Page page : pages) {
                out.write("<a href=\"#" + anchor(page) + "\">" + escape(page.title()) + "</a>\n");
            }
            out.write("</nav>\n");
        }
    }

    private void block(Block block, Document.Page page) throws IOException {
        if (block instanceof Headlines headlines) {
            headlines(headlines);
        } else if (block instanceof Note note) {
            element("p", "note " + note.tone().name().toLowerCase(Locale.ROOT), note.text());
        } else if (block instanceof Table table) {
            heading(table.title(), page);
            table(table);
        } else if (block instanceof Picture picture) {
            heading(picture.title(), page);
            picture(picture);
        }
    }

    private void heading(String title, Document.Page page) throws IOException {
        if (!title.equals(page.title())) {
            element("h3", "", title);
        }
    }

    private void headlines(Headlines headlines) throws IOException {
        out.write("<dl class=\"headlines\">\n");
        for (Headlines.Figure figure : headlines.figures()) {
            out.write("<div>\n");
            element("dt", "", figure.label());
            element("dd", "value", figure.value().text());
            element("dd", "", figure.remark());
            out.write("</div>\n");
        }
        out.write("</dl>\n");
    }

    private void picture(Picture picture) throws IOException {
        Optional<String> obstacle = Pictures.obstacle();
        if (obstacle.isPresent()) {
            element("p", "note warning", obstacle.get());
            return;
        }
        out.write("<figure>\n");
        out.write(Pictures.svg(picture, PICTURE_WIDTH, Pictures.preferredHeight(picture, PICTURE_WIDTH), Theme.LIGHT));
        element("figcaption", "", picture.caption());
        out.write("</figure>\n");
    }

    private void table(Table table) throws IOException {
        int listed = Math.min(MOST_ROWS, table.rows().size());
        int unfolded = listed <= LONGEST_UNFOLDED ? listed : ROWS_ABOVE_FOLD;
        String toggle = unfolded < listed ? "rows-" + ++foldedTables : "";
        if (unfolded < listed) {
            out.write("<input type=\"checkbox\" id=\"" + toggle + "\">\n");
        }
        out.write("<div class=\"table\"><table>\n<thead><tr>");
        for (Table.Column column : table.columns()) {
            out.write((column.numeric() ? "<th class=\"n\">" : "<th>") + escape(column.title()) + "</th>");
        }
        out.write("</tr></thead>\n<tbody>\n");
        for (int k = 0; k < listed; k++) {
            row(table, table.rows().get(k), k < unfolded ? "<tr>" : "<tr class=\"folded\">");
        }
        if (table.total().isPresent()) {
            row(table, table.total().get(), "<tr class=\"total\">");
        }
        out.write("</tbody>\n</table></div>\n");
        if (unfolded < listed) {
            String extent = listed < table.rows().size() ? "the first " + Numbers.fixed(listed, 0) + " of " : "all ";
            out.write("<label for=\"" + toggle + "\">Show " + extent
                    + Numbers.count(table.rows().size(), "row") + "</label>\n");
        }
    }

    private void row(Table table, Table.Row row, String start) throws IOException {
        out.write(start);
        for (int k = 0; k < row.cells().size(); k++) {
            String text = row.cells().get(k).text();
            String prose = text.length() > LONGEST_UNWRAPPED ? "<td class=\"prose\">" : "<td>";
            out.write((table.columns().get(k).numeric() ? "<td class=\"n\">" : prose) + escape(text) + "</td>");
        }
        out.write("</tr>\n");
    }

    private void element(String tag, String style, String text) throws IOException {
        out.write("<" + tag + (style.isEmpty() ? "" : " class=\"" + style + "\"") + ">" + escape(text) + "</" + tag
                + ">\n");
    }

    private static String anchor(Document.Page page) {
        return page.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]+", "-");
    }

    private static String escape(String text) {
        return Wording.printable(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;");
    }

    private static String styleSheet() throws IOException {
        try (InputStream css = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            return new String(css.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}

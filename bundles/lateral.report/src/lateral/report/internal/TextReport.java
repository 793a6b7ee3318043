package lateral.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.report.document.Block;
import lateral.report.document.Cell;
import lateral.report.document.Document;
import lateral.report.document.Headlines;
import lateral.report.document.Note;
import lateral.report.document.Table;

/** A document for a terminal. Pictures are left out, and long tables are cut to their brief length. */
public final class TextReport {
    private static final int WIDTH = 100;
    private static final String GAP = "  ";
    private static final Pattern WIDE = Pattern.compile(
            "[\\p{IsHan}\\p{IsHangul}\\p{InHiragana}\\p{InKatakana}\\x{FF01}-\\x{FF60}\\x{1F300}-\\x{1FAFF}]");

    private TextReport() {}

    public static void write(Document document, Writer out) throws IOException {
        line(document.title() + ": " + document.subtitle(), out);
        if (document.dataRead().isPresent()) {
            line(document.dataRead().get(), out);
        }
        for (Document.Page page : document.pages()) {
            for (Block block : page.blocks()) {
                if (block instanceof Headlines headlines) {
                    headlines(headlines, out);
                } else if (block instanceof Note note) {
                    paragraph(note.text(), out);
                } else if (block instanceof Table table && table.brief() > 0) {
                    table(table, out);
                }
            }
        }
    }

    private static void headlines(Headlines headlines, Writer out) throws IOException {
        out.write('\n');
        List<List<String>> lines = headlines.figures().stream()
                .map(figure -> List.of(figure.label(), figure.value().text(), figure.remark()))
                .toList();
        align(lines, List.of(false, true, false), out);
    }

    private static void paragraph(String text, Writer out) throws IOException {
        out.write('\n');
        StringBuilder current = new StringBuilder();
        for (String word : text.split(" ")) {
            if (!current.isEmpty() && current.length() + word.length() > WIDTH) {
                line(current.toString(), out);
                current.setLength(0);
            }
            current.append(word).append(' ');
        }
        line(current.toString(), out);
    }

    private static void table(Table table, Writer out) throws IOException {
        out.write('\n');
        line(table.title(), out);
        List<List<String>> lines = new ArrayList<>();
        lines.add(table.columns().stream().map(Table.Column::title).toList());
        Stream.concat(table.rows().stream().limit(table.brief()), table.total().stream())
                .forEach(row -> lines.add(row.cells().stream().map(Cell::text).toList()));
        align(lines, table.columns().stream().map(Table.Column::numeric).toList(), out);
        int hidden = table.rows().size() - table.brief();
        if (hidden > 0) {
            line(GAP + "and " + Numbers.fixed(hidden, 0) + " more, which --format json lists", out);
        }
    }

    private static void align(List<List<String>> lines, List<Boolean> toTheRight, Writer out) throws IOException {
        int[] widths = new int[toTheRight.size()];
        Arrays.setAll(
                widths,
                k -> lines.stream().mapToInt(cells -> width(cells.get(k))).max().orElse(0));
        for (List<String> cells : lines) {
            StringBuilder text = new StringBuilder();
            for (int k = 0; k < widths.length; k++) {
                String padding = " ".repeat(widths[k] - width(cells.get(k)));
                text.append(GAP).append(toTheRight.get(k) ? padding + cells.get(k) : cells.get(k) + padding);
            }
            line(text.toString(), out);
        }
    }

    /** In a terminal's columns: accents take none, and East Asian characters two. */
    private static int width(String text) {
        long letters = text.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
        return (int) (letters + WIDE.matcher(text).results().count());
    }

    private static void line(String text, Writer out) throws IOException {
        out.write(Wording.printable(text).stripTrailing());
        out.write('\n');
    }
}

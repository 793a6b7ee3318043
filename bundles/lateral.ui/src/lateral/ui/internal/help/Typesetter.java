package lateral.ui.internal.help;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.ui.internal.help.Passage.Face;
import lateral.ui.internal.help.Passage.Kind;
import lateral.ui.internal.help.Passage.Phrase;

/**
 * Breaks a page into lines. Tables are set with tab stops, so that the whole page is one text that can be selected.
 *
 * @param measure gives a phrase's width, in the units of the page's
 */
record Typesetter(int width, ToIntFunction<Phrase> measure) {
    /** Holds an image's place. */
    static final String PICTURE = "\uFFFC";

    private static final int INDENT = 28;
    private static final int GAP = 18;
    private static final int PADDING = 6;
    private static final Phrase TAB = new Phrase("\t", Face.PLAIN, "");

    /** @param stops where the text after each tab starts */
    record TextLine(int passage, List<Phrase> phrases, List<Integer> stops, boolean shaded) {}

    List<TextLine> set(List<Passage> passages) {
        List<TextLine> lines = new ArrayList<>();
        List<Integer> columns = List.of();
        int header = 0;
        for (int index = 0; index < passages.size(); index++) {
            Passage passage = passages.get(index);
            int left = passage.kind() == Kind.HEADING ? PADDING : PADDING + INDENT * passage.depth();
            if (passage.kind() != Kind.ROW) {
                lines.add(new TextLine(index, List.of(), List.of(), false));
            }
            if (passage.kind() == Kind.HEADER) {
                header = index;
                columns = columns(
                        left,
                        Stream.concat(
                                        Stream.of(passage),
                                        passages.stream().skip(index + 1L).takeWhile(row -> row.kind() == Kind.ROW))
                                .toList());
            }
            lines.addAll(
                    switch (passage.kind()) {
                        case HEADER, ROW -> row(index, passage.cells(), columns, (index - header) % 2 == 0);
                        case LISTING -> listing(index, passage.text(), left);
                        case IMAGE -> row(index, List.of(List.of(TAB.reading(PICTURE))), List.of(left), false);
                        case PARAGRAPH, HEADING ->
                            passage.kind() == Kind.HEADING || passage.mark().isEmpty()
                                    ? row(index, passage.cells(), List.of(left), false)
                                    : row(
                                            index,
                                            List.of(
                                                    List.of(TAB.reading(passage.mark())),
                                                    passage.cells().get(0)),
                                            List.of(left - INDENT, left),
                                            false);
                    });
        }
        return lines;
    }

    private List<TextLine> listing(int passage, String code, int left) {
        return code.lines()
                .flatMap(line ->
                        row(passage, List.of(List.of(new Phrase(line, Face.CODE, ""))), List.of(left), true).stream())
                .toList();
    }

    private List<TextLine> row(int passage, List<List<Phrase>> cells, List<Integer> starts, boolean shaded) {
        List<List<List<Phrase>>> wrapped = IntStream.range(0, cells.size())
                .mapToObj(k ->
                        wrap(cells.get(k), (k + 1 < cells.size() ? starts.get(k + 1) - GAP : width) - starts.get(k)))
                .toList();
        return IntStream.range(0, wrapped.stream().mapToInt(List::size).max().orElse(0))
                .mapToObj(line -> new TextLine(
                        passage,
                        wrapped.stream()
                                .flatMap(cell -> Stream.concat(
                                        Stream.of(TAB), line < cell.size() ? cell.get(line).stream() : Stream.empty()))
                                .toList(),
                        starts,
                        shaded))
                .toList();
    }

    /** Each column gets its longest word, and of the room that is left a share by how much text it has. */
    private List<Integer> columns(int left, List<Passage> rows) {
        int count = rows.get(0).cells().size();
        int[] least = new int[count];
        int[] most = new int[count];
        int[] total = new int[count];
        for (Passage row : rows) {
            for (int k = 0; k < count; k++) {
                IntSummaryStatistics widths = words(row.cells().get(k)).stream()
                        .mapToInt(this::widthOf)
                        .summaryStatistics();
                least[k] = Math.max(least[k], widths.getMax());
                most[k] = Math.max(most[k], (int) widths.getSum());
                total[k] += (int) widths.getSum();
            }
        }
        double spare = Math.max(
                0, width - left - GAP * (count - 1) - IntStream.of(least).sum());
        double share = IntStream.of(most).sum() - IntStream.of(least).sum() <= spare
                ? Double.MAX_VALUE
                : spare / IntStream.of(total).sum();
        List<Integer> starts = new ArrayList<>(List.of(left));
        for (int k = 0; k + 1 < count; k++) {
            starts.add(starts.get(k) + (int) Math.min(most[k], least[k] + share * total[k]) + GAP);
        }
        return starts;
    }

    private List<List<Phrase>> wrap(List<Phrase> cell, int room) {
        List<List<Phrase>> lines = new ArrayList<>();
        int used = 0;
        for (List<Phrase> word : words(cell)) {
            if (lines.isEmpty() || used + widthOf(word) > room) {
                lines.add(new ArrayList<>());
                used = 0;
            }
            lines.get(lines.size() - 1).addAll(word);
            used += widthOf(word);
        }
        return lines;
    }

    /** Each with the space after it. A word can change its face, as code before a comma does. */
    private static List<List<Phrase>> words(List<Phrase> cell) {
        List<List<Phrase>> words = new ArrayList<>();
        boolean ended = true;
        for (Phrase phrase : cell) {
            for (String piece : phrase.text().split("(?<= )")) {
                if (ended) {
                    words.add(new ArrayList<>());
                }
                words.get(words.size() - 1).add(phrase.reading(piece));
                ended = piece.endsWith(" ");
            }
        }
        return words;
    }

    private int widthOf(List<Phrase> word) {
        return word.stream().mapToInt(measure).sum();
    }
}

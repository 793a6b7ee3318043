package lateral.ui.internal.help;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.ui.internal.help.Passage.Kind;
import org.osgi.framework.FrameworkUtil;

/** The README, and the pages in the order in which its tables list them. */
record Manual(List<ManualPage> pages) {
    static final String FRONT = "README.md";

    /** One passage of a page. */
    record Spot(ManualPage page, int index) {
        Passage passage() {
            return page.passages().get(index);
        }

        /** The heading that it stands under. */
        Spot section() {
            return passage().kind() == Kind.HEADING || index == 0 ? this : new Spot(page, index - 1).section();
        }
    }

    static Manual read() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(page(FRONT)));
        for (String path : pages.get(0).passages().stream()
                .filter(passage -> passage.kind() == Kind.ROW)
                .map(row -> row.cells().get(0))
                .flatMap(List::stream)
                .map(Passage.Phrase::link)
                .filter(link -> link.endsWith(".md"))
                .distinct()
                .toList()) {
            pages.add(page(path));
        }
        return new Manual(pages);
    }

    /** The build copies the manual into this bundle. */
    static URL file(String path) {
        return Objects.requireNonNull(FrameworkUtil.getBundle(Manual.class).getEntry(path), path);
    }

    /** @param address such as {@code docs/workbench.md#runs} */
    Optional<Spot> at(String address) {
        return spots().filter(spot -> spot.passage().kind() == Kind.HEADING)
                .filter(spot -> address.equals(spot.page.path())
                        || address.equals(
                                spot.page.path() + "#" + spot.passage().mark()))
                .findFirst();
    }

    /**
     * Where a page explains a keyword or a code: the first row whose first cell has it at the start of some code, or else
     * the first paragraph with that, or else the first passage with it anywhere in some code.
     */
    Optional<Spot> explaining(String page, String word) {
        String alone = Pattern.quote(word) + "(?![\\w-])";
        List<Spot> own = spots().filter(spot -> spot.page.path().equals(page)).toList();
        return own.stream()
                .filter(spot -> spot.passage().kind() == Kind.ROW && hasCode(spot, "^" + alone))
                .findFirst()
                .or(() -> own.stream()
                        .filter(spot -> spot.passage().kind() == Kind.PARAGRAPH && hasCode(spot, "^" + alone))
                        .findFirst())
                .or(() -> own.stream()
                        .filter(spot -> hasCode(spot, "(?<![\\w-])" + alone))
                        .findFirst());
    }

    /** In each section that has one, the first passage with all the words. Headings come first. */
    List<Spot> search(String words) {
        Set<String> sections = new HashSet<>();
        return spots().filter(spot -> Stream.of(words.toLowerCase(Locale.ROOT).split(" "))
                        .allMatch(spot.passage().text().toLowerCase(Locale.ROOT)::contains))
                .filter(spot -> sections.add(spot.page.path() + spot.section().index))
                .sorted(Comparator.comparing(spot -> spot.passage().kind() != Kind.HEADING))
                .toList();
    }

    Stream<Spot> spots() {
        return pages.stream()
                .flatMap(page -> IntStream.range(0, page.passages().size()).mapToObj(index -> new Spot(page, index)));
    }

    private static boolean hasCode(Spot spot, String pattern) {
        return spot.passage().cells().get(0).stream()
                .anyMatch(phrase -> phrase.face() == Passage.Face.CODE
                        && Pattern.compile(pattern).matcher(phrase.text()).find());
    }

    private static ManualPage page(String path) throws IOException {
        try (InputStream in = file(path).openStream()) {
            return ManualPage.parse(path, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}

package lateral.ui.internal.help;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What F1 is to explain. A part adapts to this if it knows better than its id does.
 *
 * @param addresses in the manual, such as {@code docs/workbench.md#runs}; the first that exists is taken
 * @param words of the language, or codes of diagnostics; the first that the manual explains goes before all addresses
 */
public record HelpSubject(List<String> addresses, List<String> words) {
    static HelpSubject at(String... addresses) {
        return new HelpSubject(List.of(addresses), List.of());
    }

    Optional<Manual.Spot> in(Manual manual) {
        return Stream.concat(
                        words.stream()
                                .flatMap(word -> Stream.of("docs/language.md", "docs/tables.md")
                                        .map(page -> manual.explaining(page, word))),
                        addresses.stream().map(manual::at))
                .flatMap(Optional::stream)
                .findFirst();
    }
}

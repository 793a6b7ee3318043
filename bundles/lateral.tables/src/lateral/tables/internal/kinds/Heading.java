package lateral.tables.internal.kinds;

import java.util.List;
import java.util.stream.Stream;
import lateral.tables.internal.grid.Captions;

/**
 * A column that a kind of table knows.
 *
 * @param keys the {@link Captions#key}s of the headers that stand for it, the best first
 */
record Heading(String name, List<String> keys) {
    static final Heading NAME = of("name", "warehouse", "warehouse name", "site", "store", "location", "depot");
    static final Heading STOCK = of("stock", "starting stock", "on hand");
    static final Heading DEMAND = of("demand");

    static Heading of(String name, String... synonyms) {
        return new Heading(
                name,
                Stream.concat(Stream.of(name), Stream.of(synonyms))
                        .map(Captions::key)
                        .toList());
    }
}

package lateral.tables.internal.guess;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.internal.grid.Captions;
import lateral.tables.internal.kinds.WarehouseLookup;

/** Finds the columns of a table that hold the same key as some columns of the sales, whatever they are called there. */
final class KeyMatch {
    private final ColumnFacts facts;
    private final Set<String> names;

    KeyMatch(ColumnFacts facts, List<String> names) {
        this.facts = facts;
        this.names = names.stream().map(WarehouseLookup::loosely).collect(Collectors.toSet());
    }

    /**
     * None if no column fits.
     *
     * @param headers those of the key in the sales
     * @param headed whether a column's header says that it is such a key
     * @param possible whether it may be one all the same, if it has the names
     */
    List<Integer> find(List<String> headers, IntPredicate headed, IntPredicate possible) {
        List<Integer> alike = headers.stream()
                .flatMap(header ->
                        facts.where(column -> Captions.key(facts.header(column)).equals(Captions.key(header))).stream()
                                .limit(1))
                .toList();
        List<Integer> same = alike.size() == headers.size() ? alike : List.of();
        List<List<Integer>> named = Stream.concat(Stream.of(same), single(headed).stream())
                .filter(key -> !key.isEmpty())
                .toList();
        return best(named, 1)
                .or(() -> best(single(possible), Math.max(1, Math.min(names.size(), facts.rows()) / 2)))
                .or(() -> named.stream().findFirst())
                .orElse(List.of());
    }

    private List<List<Integer>> single(IntPredicate test) {
        return facts.where(test).stream().map(List::of).toList();
    }

    /** The first of the keys with the most known names. */
    private Optional<List<Integer>> best(List<List<Integer>> keys, long least) {
        Optional<List<Integer>> best = Optional.empty();
        long most = least - 1;
        for (List<Integer> key : keys) {
            long known = facts.texts(key)
                    .map(WarehouseLookup::loosely)
                    .filter(names::contains)
                    .count();
            if (known > most) {
                best = Optional.of(key);
                most = known;
            }
        }
        return best;
    }

    boolean isKnown(String name) {
        return names.contains(WarehouseLookup.loosely(name));
    }
}

package lateral.model.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lateral.core.Routes;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** The costs of routes as the value of one attribute. In XMI there is a row per sender, and semicolons part the rows. */
@NonNullByDefault
public record CostMatrix(Routes routes) {
    /** The inverse of {@link #toString}, which EMF calls when it loads XMI. */
    public static CostMatrix valueOf(String text) {
        List<NumberList> rows = text.isBlank()
                ? List.of()
                : Arrays.stream(text.split(";")).map(NumberList::valueOf).toList();
        if (rows.stream().anyMatch(row -> row.size() != rows.size())) {
            throw new IllegalArgumentException("A matrix of route costs has to be square.");
        }
        return new CostMatrix(
                Routes.of(rows.size(), (from, to) -> rows.get(from).get(to)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CostMatrix that
                && routes.size() == that.routes.size()
                && IntStream.range(0, routes.size())
                        .allMatch(from -> Arrays.equals(routes.costsFrom(from), that.routes.costsFrom(from)));
    }

    @Override
    public int hashCode() {
        return routes.size();
    }

    @Override
    public String toString() {
        return IntStream.range(0, routes.size())
                .mapToObj(from -> NumberList.of(routes.costsFrom(from)).toString())
                .collect(Collectors.joining("; "));
    }
}

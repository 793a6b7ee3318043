package lateral.tables.internal.rows;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The rows that are added up with each other.
 *
 * @param leaders for each row the first of its group, by their places among the rows; negative if it is left out
 */
public record RowGroups(int[] leaders) {
    /** Groups the rows that agree in two numbers, in linear time and without an object for each. */
    public static RowGroups of(int[] outer, int[] inner) {
        int[] starts = new int[Arrays.stream(outer).max().orElse(0) + 2];
        Arrays.stream(outer).filter(key -> key >= 0).forEach(key -> starts[key + 1]++);
        for (int key = 1; key < starts.length; key++) {
            starts[key] += starts[key - 1];
        }
        int[] sorted = new int[starts[starts.length - 1]];
        for (int row = 0; row < outer.length; row++) {
            if (outer[row] >= 0) {
                sorted[starts[outer[row]]++] = row;
            }
        }
        int[] latest = new int[Arrays.stream(inner).max().orElse(0) + 1];
        Arrays.fill(latest, -1);
        int[] leaders = new int[outer.length];
        Arrays.fill(leaders, -1);
        for (int row : sorted) {
            if (inner[row] >= 0) {
                int leader = latest[inner[row]];
                leaders[row] = leader >= 0 && outer[leader] == outer[row] ? leader : row;
                latest[inner[row]] = leaders[row];
            }
        }
        return new RowGroups(leaders);
    }

    /** The rows that are added to an earlier one. */
    public IntStream followers() {
        return IntStream.range(0, leaders.length).filter(row -> leaders[row] >= 0 && leaders[row] != row);
    }

    public IntStream members() {
        return IntStream.range(0, leaders.length).filter(row -> leaders[row] >= 0);
    }

    public int largest() {
        int[] sizes = new int[leaders.length];
        members().forEach(row -> sizes[leaders[row]]++);
        return Arrays.stream(sizes).max().orElse(0);
    }

    public RowGroups without(BitSet rows) {
        return of(
                leaders,
                IntStream.range(0, leaders.length)
                        .map(row -> rows.get(row) ? -1 : 0)
                        .toArray());
    }
}

package lateral.tables.internal.products;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import lateral.tables.internal.grid.RowCells;
import lateral.tables.internal.values.NumberReader;

/** Adds up the quantities of a row while it is dealt out, reading each different text only once. */
final class UnitColumns {
    private final RowCodec codec;
    private final int[] columns;
    private final List<List<Double>> known;

    UnitColumns(RowCodec codec, List<Integer> columns) {
        this.codec = codec;
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        known = Stream.<List<Double>>generate(ArrayList::new)
                .limit(columns.size())
                .toList();
    }

    /** NaN if the table has no quantities. */
    double of(RowCells row, int[] texts) {
        double sum = columns.length == 0 ? Double.NaN : 0;
        for (int place = 0; place < columns.length; place++) {
            int column = columns[place];
            int number = column < texts.length ? texts[column] : TextPool.FULL;
            List<Double> values = known.get(place);
            while (values.size() <= number) {
                values.add(NumberReader.atFaceValue(codec.text(column, values.size())));
            }
            sum += number == TextPool.FULL ? NumberReader.atFaceValue(row.text(column)) : values.get(number);
        }
        return sum;
    }
}

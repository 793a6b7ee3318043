package lateral.spark;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import lateral.report.ColumnChoice;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.LongAccumulator;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Says how far the job is, each time that another tenth of the products is done. A column that no product has can only be
 * refused at the end, so it also warns of one as soon as it can.
 */
final class ProgressReport extends SparkListener {
    private static final int STEPS = 10;

    /** How many products are done, how many have a table, and how many have each of the chosen columns. */
    record Tally(LongAccumulator done, LongAccumulator answered, Map<String, LongAccumulator> columns)
            implements Serializable {
        static Tally of(JobArguments arguments, SparkSession spark) {
            Map<String, LongAccumulator> columns = new LinkedHashMap<>();
            for (String column : arguments.columns().map(ColumnChoice::columns).orElse(List.of())) {
                columns.put(column, spark.sparkContext().longAccumulator());
            }
            return new Tally(
                    spark.sparkContext().longAccumulator("products solved"),
                    spark.sparkContext().longAccumulator(),
                    columns);
        }

        void add(List<String> headers) {
            done.add(1);
            answered.add(headers.isEmpty() ? 0 : 1);
            columns.forEach((column, count) -> count.add(headers.contains(column) ? 1 : 0));
        }
    }

    private final Tally tally;
    private final int products;
    private final long start = System.nanoTime();
    private long lastStep;
    private boolean hasCheckedColumns;

    ProgressReport(Tally tally, int products) {
        this.tally = tally;
        this.products = products;
    }

    @Override
    public void onTaskEnd(@Nullable SparkListenerTaskEnd task) {
        if (!hasCheckedColumns && tally.answered.sum() > 0) {
            hasCheckedColumns = true;
            tally.columns.forEach((column, count) -> {
                if (count.sum() == 0) {
                    CatalogueJob.say("The first products have no column '" + column
                            + "'. Unless a later one has, the job will fail.");
                }
            });
        }
        // A task that Spark runs twice is counted twice.
        long count = Math.min(products, tally.done.sum());
        long step = STEPS * count / Math.max(1, products);
        if (step > lastStep) {
            lastStep = step;
            CatalogueJob.say(String.format(
                    Locale.ROOT,
                    "%,d of %,d products after %.0f s",
                    count,
                    products,
                    (System.nanoTime() - start) / 1e9));
        }
    }
}

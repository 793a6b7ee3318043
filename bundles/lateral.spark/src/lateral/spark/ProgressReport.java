package lateral.spark;

import java.util.Locale;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.util.LongAccumulator;
import org.eclipse.jdt.annotation.Nullable;

/** Says how far the job is, each time that another tenth of the products is done. */
final class ProgressReport extends SparkListener {
    private static final int STEPS = 10;

    private final LongAccumulator done;
    private final int products;
    private final long start = System.nanoTime();
    private long lastStep;

    ProgressReport(LongAccumulator done, int products) {
        this.done = done;
        this.products = products;
    }

    @Override
    public void onTaskEnd(@Nullable SparkListenerTaskEnd task) {
        // A task that Spark runs twice is counted twice.
        long count = Math.min(products, done.sum());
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

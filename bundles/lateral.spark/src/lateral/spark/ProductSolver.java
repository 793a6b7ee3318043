package lateral.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalLong;
import lateral.core.Progress;
import lateral.core.series.PeerTrend;
import lateral.dsl.resolve.ProductCatalogue;
import lateral.run.Resources;
import lateral.run.Result;
import lateral.run.Runner;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.LongAccumulator;

/** Runs on the executors: takes the rows of one product, and answers it as the command line would. */
record ProductSolver(
        JobArguments arguments, Broadcast<ShippedModel> model, PeerTrend peers, int threads, LongAccumulator solved)
        implements Serializable {
    Iterator<Row> solve(int product, Iterator<Row> rows) throws IOException {
        DealtProduct dealt = DealtProduct.of(rows, model.value().outlines());
        TaskContext task = TaskContext.get();
        Progress killed = task::isInterrupted;
        ProductCatalogue catalogue = model.value().catalogue();
        Result result = Runner.runProduct(
                arguments.request(),
                progress -> dealt.load(catalogue, peers, progress),
                new Resources(threads, OptionalLong.empty(), killed));
        // A stopped run has an unfinished answer, which must not pass for the product's.
        task.killTaskIfInterrupted();
        solved.add(1);
        return List.of(SolvedProducts.row(product, dealt, result, arguments)).iterator();
    }
}

package lateral.spark;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import lateral.core.Progress;
import lateral.core.series.PeerTrend;
import lateral.dsl.ResolvedModel;
import lateral.forecast.Peers;
import org.apache.spark.api.java.function.FlatMapGroupsFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/** What {@code forecast auto} learns from a sample of all products, gathered before any one of them is planned. */
final class PeerPass {
    private record SampledTotals(int product, Peers.ProductTotals totals) implements Serializable {}

    private PeerPass() {}

    static PeerTrend trend(Dataset<Row> dealt, int products, Broadcast<ShippedModel> model) {
        List<Integer> sample = Peers.sample(IntStream.range(0, products).boxed().toList());
        FlatMapGroupsFunction<Integer, Row, Serializable> totals = (number, rows) -> {
            DealtProduct product = DealtProduct.of(rows, model.value().outlines());
            return product
                    .load(model.value().catalogue(), PeerTrend.NONE, Progress.NONE)
                    .model()
                    .flatMap(ResolvedModel::sales)
                    .<Serializable>map(sales -> new SampledTotals(number, Peers.ProductTotals.of(sales)))
                    .stream()
                    .iterator();
        };
        return Peers.trend(DealtProduct.group(dealt.where(dealt.col("product").isInCollection(sample)))
                .flatMapGroups(totals, Encoders.javaSerialization(Serializable.class))
                .collectAsList()
                .stream()
                .map(SampledTotals.class::cast)
                .sorted(Comparator.comparingInt(found -> sample.indexOf(found.product())))
                .map(SampledTotals::totals)
                .toList());
    }
}

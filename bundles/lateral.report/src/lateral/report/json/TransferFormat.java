package lateral.report.json;

import static lateral.report.json.Codec.COUNT;
import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import java.util.Optional;
import lateral.run.transfer.Load;
import lateral.run.transfer.RebalanceTask.Rebalancing;
import lateral.run.transfer.RebalanceTask.Unmoved;
import lateral.run.transfer.Trip;

/** The part of the {@link ResultFormat} that holds picking lists. */
public final class TransferFormat {
    static final Schema<Load> LOAD = Schema.of(Load.class)
            .inline(ResultFormat.FLOW, Load::flow)
            .optionalNumber("packs", Load::packs)
            .field("charge", NUMBER, Load::charge)
            .optionalNumber("saving", Load::saving);

    /** Trips follow from the loads, so they are written for other programs and not read back. */
    static final Schema<Trip> TRIP = Schema.<Trip>madeBy(fields -> new Trip("", "", List.of()))
            .derived("from", TEXT, trip -> Optional.of(trip.from()))
            .derived("to", TEXT, trip -> Optional.of(trip.to()))
            .derived("products", COUNT, trip -> Optional.of(trip.loads().size()))
            .derived("quantity", NUMBER, trip -> Optional.of(trip.quantity()))
            .derived("charge", NUMBER, trip -> Optional.of(trip.charge()))
            .derived("cost", NUMBER, trip -> Optional.of(trip.cost()))
            .derived("saving", NUMBER, trip -> trip.saving().stream().boxed().findAny());

    private TransferFormat() {}

    public static Schema<Rebalancing> rebalance() {
        Schema<Unmoved> unmoved = Schema.of(Unmoved.class)
                .field("name", TEXT, Unmoved::name)
                .field("stock", NUMBER, Unmoved::stock)
                .field("incoming", NUMBER, Unmoved::incoming)
                .field("shortfall", NUMBER, Unmoved::shortfall)
                .field("stockoutProbability", NUMBER, Unmoved::stockoutProbability)
                .field("cost", NUMBER, Unmoved::cost);
        return ResultFormat.plan(Rebalancing.class)
                .field("loads", LOAD.list(), Rebalancing::loads)
                .field("before", unmoved.list(), Rebalancing::before);
    }
}

package lateral.report.json;

import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import lateral.run.answer.OrderLine;
import lateral.solver.levels.buying.Buying;

/** The part of {@link ResultFormat} that holds today's orders. */
final class OrderFormat {

    static final Schema<OrderLine> LINE = Schema.of(OrderLine.class)
            .field("kind", Codec.oneOf(List.of(OrderLine.Kind.values()), OrderLine.Kind::key), OrderLine::kind)
            .optional("from", TEXT, OrderLine::from)
            .field("to", TEXT, OrderLine::to)
            .field("quantity", NUMBER, OrderLine::quantity)
            .field("value", NUMBER, OrderLine::value)
            .field("due", TEXT, OrderLine::due)
            .optionalNumber("cases", OrderLine::cases)
            .optionalNumber("topUp", OrderLine::topUp);

    private static final Schema<Buying.Order> ORDER = Schema.of(Buying.Order.class)
            .field("supplier", TEXT, Buying.Order::supplier)
            .field("warehouse", TEXT, Buying.Order::warehouse)
            .field("outcome", Codec.oneOf(List.of(Buying.Outcome.values()), Buying.Outcome::key), Buying.Order::outcome)
            .field("value", NUMBER, Buying.Order::value)
            .field("wanted", NUMBER, Buying.Order::wanted)
            .field("setup", NUMBER, Buying.Order::setup)
            .field("minValue", NUMBER, Buying.Order::minValue)
            .optional("periods", Codec.COUNT, Buying.Order::periods);

    private static final Schema<Buying.Budget> BUDGET = Schema.of(Buying.Budget.class)
            .field("limit", NUMBER, Buying.Budget::limit)
            .field("wanted", NUMBER, Buying.Budget::wanted)
            .field("cost", NUMBER, Buying.Budget::cost)
            .field("savingOfMore", NUMBER, Buying.Budget::savingOfMore)
            .optionalNumber("usualSpend", Buying.Budget::usualSpend);

    static final Schema<Buying> BUYING = Schema.of(Buying.class)
            .field("spend", NUMBER, Buying::spend)
            .field("orders", ORDER.list(), Buying::orders)
            .optional("budget", BUDGET, Buying::budget)
            .field("shortLines", Codec.COUNT, Buying::shortLines);

    private OrderFormat() {}
}

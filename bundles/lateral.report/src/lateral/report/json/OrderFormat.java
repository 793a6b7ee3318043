package lateral.report.json;

import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import lateral.run.answer.OrderLine;

/** The part of {@link ResultFormat} that holds today's orders. */
final class OrderFormat {

    static final Schema<OrderLine> LINE = Schema.of(OrderLine.class)
            .field("kind", Codec.oneOf(List.of(OrderLine.Kind.values()), OrderLine.Kind::key), OrderLine::kind)
            .optional("from", TEXT, OrderLine::from)
            .field("to", TEXT, OrderLine::to)
            .field("quantity", NUMBER, OrderLine::quantity)
            .field("value", NUMBER, OrderLine::value)
            .field("due", TEXT, OrderLine::due)
            .optionalNumber("cases", OrderLine::cases);

    private OrderFormat() {}
}

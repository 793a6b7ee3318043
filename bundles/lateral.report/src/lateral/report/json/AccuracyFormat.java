package lateral.report.json;

import java.util.List;
import java.util.OptionalDouble;
import lateral.run.Accuracy;
import lateral.run.RunStatus;

/** The part of {@link ResultFormat} that says what an answer promises. */
final class AccuracyFormat {
    static final Codec<RunStatus> STATUS = Codec.oneOf(List.of(RunStatus.values()), RunStatus::label);

    static final Schema<Accuracy> ACCURACY = Schema.<Accuracy>madeBy(parts -> Accuracy.stored(
                    (RunStatus) parts.get(0), (String) parts.get(1), (Long) parts.get(2), (OptionalDouble)
                            parts.get(3)))
            .field("status", STATUS, Accuracy::status)
            .field("method", Codec.TEXT, Accuracy::method)
            .field("scenarios", Codec.LONG, Accuracy::scenarios)
            .optionalNumber("lowerBound", Accuracy::lowerBound);

    private AccuracyFormat() {}
}

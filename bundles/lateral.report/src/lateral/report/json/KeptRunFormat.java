package lateral.report.json;

import java.time.Instant;
import lateral.run.KeptRun;
import lateral.run.RunLog;

/** How a kept run is written down beside its result. */
public final class KeptRunFormat {
    private static final Schema<RunLog.Standing> STANDING = Schema.of(RunLog.Standing.class)
            .field("seconds", Codec.NUMBER, RunLog.Standing::seconds)
            .field("cost", Codec.NUMBER, RunLog.Standing::cost)
            .numberIfKnown("bound", RunLog.Standing::bound);

    private static final Schema<Instant> TIME = Schema.<Instant>madeBy(
                    parts -> Instant.ofEpochMilli((Long) parts.get(0)))
            .field("started", Codec.LONG, Instant::toEpochMilli);

    private static final Schema<RunLog> LOG = Schema.of(RunLog.class)
            .inline(TIME, RunLog::started)
            .field("seconds", Codec.NUMBER, RunLog::seconds)
            .optionalList("course", STANDING, RunLog::course)
            .optional("outcome", STANDING, RunLog::outcome);

    public static final Schema<KeptRun> RUN = Schema.of(KeptRun.class)
            .field("file", Codec.PATH, KeptRun::file)
            .field("home", Codec.PATH, KeptRun::home)
            .optional("written", Codec.LONG, KeptRun::written)
            .field("status", AccuracyFormat.STATUS, KeptRun::status)
            .field("overrides", Codec.TEXT, KeptRun::overrides)
            .inline(LOG, KeptRun::log);

    private KeptRunFormat() {}
}

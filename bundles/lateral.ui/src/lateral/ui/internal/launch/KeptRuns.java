package lateral.ui.internal.launch;

import java.nio.file.Path;
import lateral.report.RunArchive;
import lateral.run.KeptRun;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;

/** The workspace's archive of runs. */
public final class KeptRuns {
    public static final String VIEW = "lateral.ui.runs";

    private KeptRuns() {}

    public static RunArchive archive() {
        return new RunArchive(Platform.getStateLocation(FrameworkUtil.getBundle(KeptRuns.class))
                .append("runs")
                .toPath());
    }

    /** The file that a new run or an export of this result is named after. A kept copy is never written again. */
    public static Path home(Path result) {
        return result.startsWith(archive().folder())
                ? archive().in(result).map(KeptRun::home).orElse(result)
                : result;
    }
}

package lateral.run.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.run.RunLog;
import org.junit.jupiter.api.Test;

class RunRecorderTest {
    @Test
    void manyReportsAreThinnedAndAGapBecomesABound() {
        RunRecorder recorder = new RunRecorder(Progress.NONE);
        recorder.report("Reading", Double.NaN, Double.NaN);
        for (int step = 0; step < 100_000; step++) {
            recorder.report("Optimising", 200_000 - step, 0.25);
        }
        List<RunLog.Standing> course = recorder.finish(Optional.empty()).course();
        assertTrue(course.size() >= 100 && course.size() < 200, course.size() + " standings");
        assertEquals(
                List.of(200_000.0, 150_000.0),
                List.of(course.get(0).cost(), course.get(0).bound()));
    }
}

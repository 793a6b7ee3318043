package lateral.ui.internal.launch;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.dsl.ModelLoader;
import lateral.dsl.UnknownParameterException;
import lateral.run.option.SweepRange;
import lateral.run.task.SweepTask;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.ui.PlatformUI;

/** Sets up a sweep of one parameter. */
public final class Sweeps {
    private Sweeps() {}

    /** Saves all editors, and shows the model's sweep with a range around the parameter's value. Call it on the UI thread. */
    public static void configure(Path model, String parameter) {
        if (PlatformUI.getWorkbench().saveAllEditors(false)) {
            BundleJobs.create("Preparing a sweep", monitor -> {
                        try {
                            SweepRange range = proposal(model, parameter, monitor::isCanceled);
                            ILaunchConfigurationWorkingCopy draft = Configurations.of(
                                            ModelReference.to(model), new SweepTask())
                                    .getWorkingCopy();
                            RunForm.read(draft)
                                    .with(SweepTask.RANGE, range.texts())
                                    .write(draft);
                            ILaunchConfiguration sweep = draft.doSave();
                            Workbench.later(() -> Configurations.edit(sweep, null));
                        } catch (UnknownParameterException e) {
                            Workbench.complain("Cannot Sweep", e.getMessage());
                        } catch (CancellationException cancelled) {
                            throw new OperationCanceledException();
                        }
                    })
                    .schedule();
        }
    }

    /** The first range whose values the model takes: a lead time must stay whole, and a fill rate below 1. */
    static SweepRange proposal(Path model, String parameter, Progress progress) throws UnknownParameterException {
        ModelLoader loader = new ModelLoader();
        double value = ModelNames.load(loader, model, Map.of(), progress)
                .map(names -> names.parameters().getOrDefault(parameter, 1.0))
                .filter(Double::isFinite)
                .orElse(1.0);
        List<SweepRange> ranges = SweepRange.around(parameter, value);
        for (SweepRange range : ranges) {
            boolean valid = range.problem().isEmpty();
            for (double tried : List.of(range.from(), range.from() + range.step(), range.to())) {
                valid = valid
                        && ModelNames.load(loader, model, Map.of(parameter, tried), progress)
                                .isPresent();
            }
            if (valid) {
                return range;
            }
        }
        return ranges.get(0);
    }
}

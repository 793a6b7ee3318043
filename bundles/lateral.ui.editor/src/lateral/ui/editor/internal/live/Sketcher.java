package lateral.ui.editor.internal.live;

import java.util.List;
import java.util.Optional;
import lateral.core.Progress;
import lateral.dsl.ide.ModelSketch;
import lateral.dsl.ide.ModelSketch.SketchAttempt;
import lateral.dsl.ide.ModelText;
import lateral.report.picture.RouteDiagram;
import lateral.run.task.DemandOutlook;
import lateral.ui.editor.internal.check.Background;
import lateral.ui.internal.Workbench;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;

/** Works out in the background what the live view shows. Each order cancels the one before. */
final class Sketcher {
    /** Longer than the gap between two keystrokes, so that nothing is drawn or complained of in the middle of a word. */
    private static final int PAUSE_MILLISECONDS = 350;

    /** Hears on the UI thread of what the latest order gave. */
    interface SketchListener {
        void sketched(ModelSketch sketch, RouteDiagram diagram, DemandOutlook demand);

        /** Follows if the model asks for a forecast. */
        void forecast(DemandOutlook demand);

        void failed(String reason);
    }

    private record SketchOrder(ModelText text, String product) {}

    private record SketchedRoutes(ModelSketch sketch) implements RouteDiagram.RouteFacts {
        @Override
        public boolean breaksCondition(int from, int to) {
            return sketch.breaksCondition(from, to);
        }

        @Override
        public int ruleOf(int from, int to) {
            return sketch.ruleOf(from, to);
        }
    }

    private final Widget owner;
    private final SketchListener listener;
    private final Job job = Background.job("Drawing a model", this::work);
    private volatile Optional<SketchOrder> latest = Optional.empty();

    /** It works for as long as the owner lives. */
    Sketcher(Widget owner, SketchListener listener) {
        this.owner = owner;
        this.listener = listener;
        job.setPriority(Job.DECORATE);
        owner.addListener(SWT.Dispose, event -> job.cancel());
    }

    void order(ModelText text, String product) {
        Optional<SketchOrder> next = Optional.of(new SketchOrder(text, product));
        if (!next.equals(latest)) {
            boolean typing = latest.filter(earlier -> earlier.text != text).isPresent();
            latest = next;
            job.cancel();
            job.schedule(typing ? PAUSE_MILLISECONDS : 0);
        }
    }

    /** The same text for another product. */
    void order(String product) {
        latest.ifPresent(earlier -> order(earlier.text, product));
    }

    List<String> products() {
        return latest.map(order -> ModelSketch.products(order.text)).orElse(List.of());
    }

    private void work(IProgressMonitor monitor) {
        SketchOrder order = latest.orElseThrow();
        Progress progress = monitor::isCanceled;
        SketchAttempt attempt = ModelSketch.of(order.text, order.product, progress);
        if (attempt.sketch().isEmpty()) {
            deliver(order, () -> listener.failed(attempt.obstacle()));
            return;
        }
        ModelSketch sketch = attempt.sketch().get();
        RouteDiagram diagram = new RouteDiagram(sketch.network(), new SketchedRoutes(sketch));
        DemandOutlook plain = DemandOutlook.of(sketch.model());
        deliver(order, () -> listener.sketched(sketch, diagram, plain));
        if (plain.asksForForecast()) {
            DemandOutlook whole = plain.withForecast(progress);
            deliver(order, () -> listener.forecast(whole));
        }
    }

    private void deliver(SketchOrder order, Runnable news) {
        Workbench.later(owner, () -> {
            if (latest.equals(Optional.of(order))) {
                news.run();
            }
        });
    }
}

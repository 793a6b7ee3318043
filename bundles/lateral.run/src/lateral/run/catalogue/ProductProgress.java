package lateral.run.catalogue;

import lateral.core.Progress;

/** A progress that can also show how far a catalogue is. */
public interface ProductProgress extends Progress {

    /**
     * Called from the thread that started the run, in place of {@link #report}.
     *
     * @param secondsLeft NaN until it can be estimated
     */
    void reportProducts(int done, int total, double secondsLeft);
}

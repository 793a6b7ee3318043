package lateral.run.task;

import lateral.core.Progress;

/** For a task that solves many problems in turn: says how far it is, before what the solver is doing. */
record StagedProgress(Progress whole, String stage) implements Progress {
    @Override
    public boolean isCancelled() {
        return whole.isCancelled();
    }

    @Override
    public void report(String phase, double bestCost, double gap) {
        whole.report(stage + ": " + phase, bestCost, gap);
    }
}

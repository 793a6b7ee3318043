package lateral.benchmark;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import lateral.benchmark.Instance.Family;
import lateral.solver.levels.Plan;
import lateral.solver.levels.Status;

/** A proven optimum, beside the extensive form in an LP solver. Only the peer's solve is timed, not building its model. */
final class LpSection {
    private static final double CAP_SECONDS = 120;
    private static final double OJALGO_CAP_SECONDS = 30;
    private static final double TARGET = 2000;

    private record Race(String work, String ours, String beside, String result, double factor) {}

    private LpSection() {}

    static void run() throws IOException, InterruptedException {
        for (Family family : Family.values()) {
            Race race = race(Instance.generate(family, 20, 1000));
            Report.row(
                    race.work(),
                    race.ours(),
                    race.beside(),
                    race.result(),
                    Report.times(TARGET),
                    race.factor() >= TARGET);
        }
        besideOjAlgo(Instance.generate(Family.HOLD, 10, 100));
        besideOjAlgo(Instance.generate(Family.HOLD, 20, 1000));
    }

    static void run(List<Instance> models) throws IOException, InterruptedException {
        for (Instance model : models) {
            Optional<String> obstacle = Programme.obstacle(model.load());
            if (obstacle.isPresent()) {
                Timing<Plan> ours = optimum(model);
                Report.row(
                        "Optimum, " + model.name(),
                        figures(ours),
                        "no peer: " + obstacle.get(),
                        ours.result().status().name().toLowerCase(Locale.ROOT));
            } else {
                Race race = race(model);
                Report.row(race.work(), race.ours(), race.beside(), race.result());
            }
        }
    }

    private static Timing<Plan> optimum(Instance instance) {
        return Timing.of(Instance.planner(instance.load(), Runtime.getRuntime().availableProcessors())::optimize);
    }

    private static String figures(Timing<Plan> ours) {
        return Report.time(ours.seconds()) + ", " + ours.result().passes() + " passes";
    }

    private static Timing<Plan> provenOptimum(Instance instance) {
        Timing<Plan> timing = optimum(instance);
        if (timing.result().status() != Status.EXACT) {
            throw new IllegalStateException(instance.name() + " was not proven");
        }
        return timing;
    }

    /** Each back end gets as long as the best so far took. */
    private static Race race(Instance instance) throws IOException, InterruptedException {
        Timing<Plan> ours = provenOptimum(instance);
        double best = CAP_SECONDS;
        String winner = "every peer: over";
        for (LpPeer peer : LpPeer.values()) {
            Optional<Double> seconds =
                    peer == LpPeer.OJALGO ? Optional.empty() : time(peer, instance, ours.result(), best);
            if (seconds.isPresent() && seconds.get() < best) {
                best = seconds.get();
                winner = peer.label + ":";
            }
        }
        return new Race(
                "Proven optimum, " + instance.name(),
                figures(ours),
                winner + " " + Report.time(best),
                (best < CAP_SECONDS ? "" : "over ") + Report.times(best / ours.seconds()),
                best / ours.seconds());
    }

    private static void besideOjAlgo(Instance instance) throws IOException, InterruptedException {
        Timing<Plan> ours = provenOptimum(instance);
        Optional<Double> seconds = time(LpPeer.OJALGO, instance, ours.result(), OJALGO_CAP_SECONDS);
        Report.row(
                "Proven optimum, " + instance.name(),
                Report.time(ours.seconds()),
                "ojAlgo: " + seconds.map(Report::time).orElse("no answer in " + Report.time(OJALGO_CAP_SECONDS)),
                seconds.map(time -> Report.times(time / ours.seconds())).orElse(""));
    }

    /** Empty if the peer passes the cap, fails, or ends further than 1e-6 from the optimum. */
    private static Optional<Double> time(LpPeer peer, Instance instance, Plan plan, double cap)
            throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:MaxRAMPercentage=50",
                        "-Dlateral.root=" + Benchmark.ROOT,
                        "-cp",
                        System.getProperty("java.class.path"),
                        LpPeer.class.getName(),
                        peer.name(),
                        instance.file().toString())
                .redirectErrorStream(true)
                .start();
        String[] answer = {};
        try (BufferedReader output = process.inputReader()) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                if (line.equals(LpPeer.READY)) {
                    CompletableFuture.delayedExecutor((long) (1000 * cap), TimeUnit.MILLISECONDS)
                            .execute(process.toHandle()::destroyForcibly);
                }
                answer = line.startsWith(LpPeer.SOLVED) ? line.split(" ") : answer;
            }
        }
        String who = instance.name() + ", " + peer.label + ": ";
        int killed = 128 + 9;
        if (answer.length == 0) {
            Report.remark(who + (process.waitFor() == killed ? "passed the cap of " + Report.time(cap) : "failed"));
            return Optional.empty();
        }
        double seconds = Double.parseDouble(answer[1]);
        double cost = Double.parseDouble(answer[2]);
        double ourCost = plan.evaluation().cost().total();
        Report.remark(who + Report.time(seconds) + ", cost " + cost + " beside our " + ourCost);
        if (!Double.isNaN(cost)) {
            // A first-order method may stop a little short, which only takes it out of the race.
            Report.requireAgreement(peer.label, cost, ourCost, peer == LpPeer.PDLP ? 1e-4 : 2e-6);
        }
        boolean accurate = cost >= plan.lowerBound() * (1 - 1e-6) && cost <= ourCost * (1 + 1e-6);
        return accurate ? Optional.of(seconds) : Optional.empty();
    }
}

package lateral.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import lateral.benchmark.MixedIntegerPeer.PeerPlan;

/** {@code rebalance} as a whole process: proofs, plans beside general solvers at equal time, and a whole catalogue. */
final class TransfersSection {
    private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
    private static final int PERIODS = 52;
    private static final int SECONDS = 10;
    private static final double CLOSE = 0.005;
    /** What a peer gets to prove that the plan is that close to the optimum, if no bound shows it. */
    private static final int REFERENCE_SECONDS = 120;
    /** The peers' default gap. */
    private static final double PEER_TOLERANCE = 1e-4;

    private static final Pattern GAP = Pattern.compile("save more than ([\\d.]+%)");

    private TransfersSection() {}

    static void run() throws IOException, InterruptedException {
        proof(new TransferInstance(8, 1, PERIODS, 20, NO_LIMIT, 0));
        proof(new TransferInstance(8, 1, PERIODS, 10, 8, 0));
        proof(new TransferInstance(8, 1, PERIODS, 20, 20, 4));
        besidePeers(new TransferInstance(30, 1, PERIODS, 20, NO_LIMIT, 0));
        besidePeers(new TransferInstance(8, 12, PERIODS, 90, NO_LIMIT, 0));
        catalogue(new TransferInstance(50, 2000, PERIODS, 500, 6000, 0));
    }

    private static void proof(TransferInstance instance) throws IOException, InterruptedException {
        Command run = Command.once("rebalance", instance.write(), "json");
        boolean proven = run.result().get("status").getAsString().equals("optimal");
        Report.row(
                instance.label(),
                run.figures(),
                "",
                proven ? "proven" : "not proven",
                "proven, " + SECONDS + " s",
                proven && run.seconds() <= SECONDS);
    }

    private static void besidePeers(TransferInstance instance) throws IOException, InterruptedException {
        Command run = Command.once("rebalance", instance.write(), "json");
        double cost = run.result().getAsJsonObject("cost").get("total").getAsDouble();
        double ownBound = run.result().get("lowerBound").getAsDouble();
        List<PeerPlan> plans = new ArrayList<>();
        List<String> peers = new ArrayList<>();
        for (MixedIntegerPeer peer : MixedIntegerPeer.values()) {
            Optional<PeerPlan> plan = peer.solve(instance, run.seconds());
            plan.ifPresent(plans::add);
            peers.add(peer.label + " "
                    + plan.map(found -> String.format(
                                    "%+.2f%%, gap %.2f%%",
                                    100 * (found.cost() / cost - 1), 100 * (1 - found.bound() / found.cost())))
                            .orElse("returns no plan"));
        }
        double bound = ownBound;
        for (PeerPlan plan : plans) {
            if (plan.cost() < (1 - PEER_TOLERANCE) * ownBound || plan.bound() > (1 + PEER_TOLERANCE) * cost) {
                throw new IllegalStateException("A peer has " + plan + ", but Lateral " + cost + " above " + ownBound);
            }
            bound = Math.max(bound, plan.bound());
        }
        double target = cost / (1 + CLOSE);
        if (bound < target && MixedIntegerPeer.HIGHS.rulesOut(instance, target, REFERENCE_SECONDS)) {
            bound = target;
        }
        Report.row(
                instance.label(),
                run.figures() + String.format(", gap %.2f%%", 100 * (1 - ownBound / cost)),
                "cost at equal time: " + String.join("; ", peers),
                String.format("proven within %.2f%% of the optimum", 100 * Math.max(0, cost / bound - 1)),
                "0.5%, " + SECONDS + " s",
                bound >= target && run.seconds() <= SECONDS);
    }

    private static void catalogue(TransferInstance instance) throws IOException, InterruptedException {
        Command run = Command.once("rebalance", instance.write(), "text");
        Matcher gap = GAP.matcher(run.output().replaceAll("\\s+", " "));
        boolean stated = gap.find();
        Report.row(
                instance.label(),
                run.figures(),
                "",
                stated ? "gap " + gap.group(1) : "no gap",
                "120 s, 2 GB",
                stated && run.seconds() <= 120 && run.megabytes() <= 2048);
    }
}

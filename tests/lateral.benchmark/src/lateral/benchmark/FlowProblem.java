package lateral.benchmark;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.stream.LongStream;
import lateral.solver.flow.internal.CostTable;

/**
 * One redistribution in whole numbers, as min-cost-flow libraries want it: problem (7) where that is valid, else (5*).
 *
 * @param arcs tail, head and cost of each arc, ordered by tail
 */
record FlowProblem(long[] supplies, long[] arcs) {
    private static final double QUANTITY_SCALE = 1e5;
    private static final double COST_SCALE = 1e7;
    static final double SCALE = QUANTITY_SCALE * COST_SCALE;

    static FlowProblem of(CostTable costs, boolean general, double[] stock, double[] demand) {
        int size = costs.size();
        int firstSender = general ? size : 0;
        int root = firstSender + size;
        long[] supplies = new long[root + 1];
        for (int i = 0; i < size; i++) {
            supplies[firstSender + i] += Math.round(QUANTITY_SCALE * stock[i]);
            supplies[i] -= Math.round(QUANTITY_SCALE * demand[i]);
        }
        supplies[root] = -LongStream.of(supplies).sum();
        LongStream.Builder arcs = LongStream.builder();
        for (int node = 0; node < root; node++) {
            if (node < size && (general || supplies[node] >= 0)) {
                arcs.add(node).add(root).add(Math.round(COST_SCALE * costs.leftoverCost(node)));
            }
            int from = node - firstSender;
            for (int to = 0; to < size && from >= 0 && (general || supplies[node] > 0); to++) {
                if (general ? from == to || costs.isUseful(from, to) : supplies[to] < 0 && costs.isUseful(from, to)) {
                    arcs.add(node).add(to).add(Math.round(COST_SCALE * costs.routeCost(from, to)));
                }
            }
        }
        for (int to = 0; to < size; to++) {
            if (general || supplies[to] < 0) {
                arcs.add(root).add(to).add(Math.round(COST_SCALE * costs.shortageCost(to)));
            }
        }
        return new FlowProblem(supplies, arcs.build().toArray());
    }

    void writeTo(OutputStream out) throws IOException {
        write(out, supplies.length, arcs.length / 3);
        write(out, supplies);
        write(out, arcs);
    }

    static void write(OutputStream out, long... values) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * values.length).order(ByteOrder.nativeOrder());
        bytes.asLongBuffer().put(values);
        out.write(bytes.array());
    }
}

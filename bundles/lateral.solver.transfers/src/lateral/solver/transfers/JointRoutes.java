package lateral.solver.transfers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lateral.core.Network;
import lateral.core.TransferTerms;
import lateral.core.UnsolvableException;
import lateral.core.Warehouse;

/** The warehouses and routes of all products together, numbered, with each route's charge and limit. */
final class JointRoutes {
    final int warehouses;
    final int[] from;
    final int[] to;
    final double[] charge;
    /** In ticks. */
    final long[] limit;

    private final Map<String, Integer> numbers = new HashMap<>();
    /** For each pair of warehouses its route, or −1. */
    private final int[] byPair;

    private record JointRoute(int from, int to, double charge, double limit) {}

    /** @param lot every load is a multiple of so many ticks, so a limit can be rounded down to one */
    JointRoutes(List<Network> networks, Ticks ticks, long lot) {
        networks.forEach(
                network -> network.warehouses().forEach(site -> numbers.putIfAbsent(site.name(), numbers.size())));
        warehouses = numbers.size();
        byPair = new int[Math.multiplyExact(warehouses, warehouses)];
        Arrays.fill(byPair, -1);
        List<JointRoute> routes = new ArrayList<>();
        networks.forEach(network -> collect(network, routes));
        from = routes.stream().mapToInt(JointRoute::from).toArray();
        to = routes.stream().mapToInt(JointRoute::to).toArray();
        charge = routes.stream().mapToDouble(JointRoute::charge).toArray();
        limit = routes.stream()
                .mapToLong(route -> ticks.within(route.limit()))
                .map(most -> most < Ticks.UNLIMITED ? most - most % lot : most)
                .toArray();
    }

    private void collect(Network network, List<JointRoute> routes) {
        int[] sites = numbers(network);
        TransferTerms terms = network.transferTerms();
        for (int i = 0; i < sites.length; i++) {
            for (int j = 0; j < sites.length; j++) {
                if (!network.routes().isOpen(i, j)) {
                    continue;
                }
                int known = route(sites[i], sites[j]);
                if (known < 0) {
                    byPair[sites[i] * warehouses + sites[j]] = routes.size();
                    routes.add(new JointRoute(sites[i], sites[j], terms.charge(i, j), terms.limit(i, j)));
                } else if (routes.get(known).charge() != terms.charge(i, j)
                        || routes.get(known).limit() != terms.limit(i, j)) {
                    throw new UnsolvableException(
                            UnsolvableException.Reason.NOT_SUPPORTED,
                            "The charge or limit from " + network.warehouse(i).name() + " to "
                                    + network.warehouse(j).name()
                                    + " differs between products. They share the route, so neither may depend on a product's parameters.");
                }
            }
        }
    }

    /** The numbers that a network's warehouses have here. */
    int[] numbers(Network network) {
        return network.warehouses().stream()
                .map(Warehouse::name)
                .mapToInt(name -> numbers.getOrDefault(name, -1))
                .toArray();
    }

    int size() {
        return from.length;
    }

    IntStream all() {
        return IntStream.range(0, size());
    }

    /** −1 if there is none. */
    int route(int sender, int receiver) {
        return byPair[sender * warehouses + receiver];
    }

    boolean isLimited(int route) {
        return limit[route] < Ticks.UNLIMITED;
    }
}

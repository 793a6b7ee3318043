package lateral.solver.levels.buying;

import java.util.Map;

/** One product among several that are played side by side, since each period's purchases are decided for all. */
public interface Player {
    /** One for each strategy that it plays in the coming period, by name; none if it sits that period out. */
    Map<String, Bid> bids();

    /** Plays that period with a purchase for each bid. */
    void play(Map<String, Purchase> purchases);
}

package lateral.run.review;

import java.util.Optional;

/**
 * Where one warehouse stands.
 *
 * @param onOrder all its open orders
 * @param cover the periods that its stock lasts at mean demand; NaN if it has none
 * @param runsOut the period in which stock and open orders run out at mean demand, without today's order
 * @param sales those of the review's past periods; none without a history
 * @param forecast its demand in the review's coming periods, as far as they were forecast
 * @param projected its closing stock in those periods; empty unless they depend on each other
 * @param scope empty only in a result that was stored without it
 */
public record StockReview(
        String name,
        double stock,
        double onOrder,
        double stockValue,
        double cover,
        Optional<String> runsOut,
        OrderReason why,
        NumberRow sales,
        Band forecast,
        Optional<Band> projected,
        Optional<OrderScope> scope) {}

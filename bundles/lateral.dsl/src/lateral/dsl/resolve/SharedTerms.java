package lateral.dsl.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.Stream;
import lateral.model.BlanketRoutes;
import lateral.model.Budget;
import lateral.model.Expression;
import lateral.model.Field;
import lateral.model.MinValueField;
import lateral.model.Parameter;
import lateral.model.Quantity;
import lateral.model.QuantityField;
import lateral.model.RouteStatement;
import lateral.model.SupplierBlock;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.model.check.RouteTerm;

/** Products travel and are bought together, so they have to agree on the terms of each route and each order, and on the budget. */
final class SharedTerms {
    private final Statements statements;
    /** For each parameter that can differ between products, the one that a product sets. */
    private final Map<String, String> varying = new HashMap<>();

    SharedTerms(Statements statements, ProductList products) {
        this.statements = statements;
        Map<String, List<String>> users = new HashMap<>();
        for (Parameter parameter : statements.all(Parameter.class)) {
            Stream.ofNullable(parameter.getValue())
                    .flatMap(value -> Parameters.usedIn(value).stream())
                    .forEach(use -> users.computeIfAbsent(use.getText(), first -> new ArrayList<>())
                            .add(parameter.getName().getText()));
        }
        Queue<String> waiting = new ArrayDeque<>(new TreeSet<>(products.parametersSet()));
        waiting.forEach(name -> varying.put(name, name));
        while (!waiting.isEmpty()) {
            String used = waiting.remove();
            for (String user : users.getOrDefault(used, List.of())) {
                if (varying.putIfAbsent(user, varying.getOrDefault(used, used)) == null) {
                    waiting.add(user);
                }
            }
        }
    }

    void check() {
        for (RouteStatement statement : statements.all(RouteStatement.class)) {
            for (RouteTerm term : RouteTerm.values()) {
                TermResolver.written(statement, term)
                        .ifPresent(value -> check(value, "a route's " + term.keyword(), "it"));
            }
        }
        statements.all(Budget.class).forEach(budget -> check(budget.getValue(), "the budget", "it"));
        for (SupplierBlock supplier : statements.all(SupplierBlock.class)) {
            for (Field field : supplier.getFields()) {
                if (field instanceof MinValueField least) {
                    check(least.getValue(), "a supplier's least value", "it");
                } else if (field instanceof QuantityField number && number.getQuantity() == Quantity.SETUP) {
                    check(number.getValue(), "a supplier's set-up cost", "it");
                }
            }
        }
        // A radius decides which of these statements a route takes its terms from.
        List<BlanketRoutes> blankets = statements.all(BlanketRoutes.class);
        if (blankets.size() > 1 && blankets.stream().anyMatch(TermResolver::hasAny)) {
            blankets.stream()
                    .flatMap(blanket -> Stream.ofNullable(blanket.getRadius()))
                    .forEach(radius ->
                            check(radius, "a route's charge, limit and transit", "the radius that decides on them"));
        }
    }

    private void check(Expression expression, String shared, String what) {
        Parameters.usedIn(expression).stream()
                .filter(use -> varying.containsKey(use.getText()))
                .findFirst()
                .ifPresent(use -> {
                    String set = varying.getOrDefault(use.getText(), "");
                    String through = set.equals(use.getText())
                            ? ", which a product sets"
                            : ", since a product sets " + Phrases.cite(set);
                    statements
                            .findings()
                            .add(
                                    Code.SHARED_TERM,
                                    use,
                                    "All products share " + shared + ", so " + what + " cannot depend on "
                                            + Phrases.cite(use.getText()) + through
                                            + ". Use a parameter that is the same for all.");
                });
    }
}

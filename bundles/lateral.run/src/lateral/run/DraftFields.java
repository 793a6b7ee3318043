package lateral.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.dsl.syntax.Spelling;
import lateral.run.PlanningTerms.Amount;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;

/** Writes the defaults of a first model, and the block of its depot. Whoever buys from outside has the terms of an order. */
record DraftFields(ModelDraft draft, PlanningTerms terms) {
    private record Field(String text, String meaning, boolean placeholder) {}

    static String leadTime(PlanningTerms terms, String noun) {
        return line(purchaseTime(terms, noun), 0);
    }

    String text() {
        List<Field> own = new ArrayList<>();
        List<Field> buying = new ArrayList<>();
        List<Field> buyer = terms.depot().isPresent() ? buying : own;
        terms.given(Amount.ORDERING)
                .ifPresent(
                        any -> buyer.add(new Field("ordering " + terms.cost(Amount.ORDERING), "buying a unit", false)));
        Field holding = cost("holding", Amount.HOLDING, "keeping a unit that is not sold, for a " + draft.periodNoun());
        own.add(holding);
        if (terms.given(Amount.FILL_RATE).isEmpty()) {
            own.add(cost("shortage", Amount.SHORTAGE, "losing a sale"));
        }
        terms.depot().ifPresent(depot -> {
            own.add(new Field("source " + Spelling.name(depot), "who supplies the others", false));
            own.add(field("leadtime", Amount.DELIVERY, draft.periodNoun() + "s until its delivery arrives"));
            terms.given(Amount.DEPOT_HOLDING)
                    .map(percent ->
                            "holding " + PlanningTerms.share(percent, holding.text.substring("holding ".length())))
                    .ifPresent(text -> buying.add(new Field(text, "a share of what it costs at the others", false)));
        });
        buyer.addAll(orderTerms());
        return block("defaults", own)
                + terms.depot()
                        .map(depot -> "\n\n" + block("warehouse " + Spelling.name(depot), buying))
                        .orElse("");
    }

    private List<Field> orderTerms() {
        // Who has a depot or files of stock has a lead time too, so its absence is marked.
        boolean expected = terms.depot().isPresent() || !draft.tables().isEmpty();
        return Stream.of(
                        listed(ListedTerm.LEAD_TIME, "until an order arrives")
                                .or(() -> Optional.of(purchaseTime(terms, draft.periodNoun()))
                                        .filter(any -> draft.repeats()
                                                && (expected
                                                        || terms.given(Amount.LEAD_TIME)
                                                                        .orElse(0.0)
                                                                > 0))),
                        given("review", Amount.REVIEW, draft.periodNoun() + "s from one order to the next"),
                        listed(ListedTerm.MULTIPLE, "units in a case")
                                .or(() -> given("multiple", Amount.MULTIPLE, "units in a case")),
                        listed(ListedTerm.MINIMUM, "the smallest order")
                                .or(() -> given("minimum", Amount.MINIMUM, "the smallest order")),
                        given("setup", Amount.SETUP, "the cost of an order, for each product"))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Field purchaseTime(PlanningTerms terms, String noun) {
        return new Field(
                "leadtime " + terms.figure(Amount.LEAD_TIME),
                noun + "s until an order arrives",
                terms.given(Amount.LEAD_TIME).isEmpty());
    }

    private Optional<Field> listed(ListedTerm term, String meaning) {
        return draft.table(Kind.PRODUCTS)
                .flatMap(list -> term.field(list.file()))
                .map(text -> new Field(text, meaning, false));
    }

    private Optional<Field> given(String keyword, Amount amount, String meaning) {
        return terms.given(amount).map(any -> field(keyword, amount, meaning));
    }

    private Field field(String keyword, Amount amount, String meaning) {
        return new Field(
                keyword + " " + terms.figure(amount),
                meaning,
                terms.given(amount).isEmpty());
    }

    private Field cost(String keyword, Amount amount, String meaning) {
        boolean placeholder = terms.given(amount).isEmpty();
        String value = placeholder && draft.lists(TableGuess.PRICE)
                ? PlaceholderCosts.byPrice(amount, draft.periodNoun())
                : terms.cost(amount);
        return new Field(keyword + " " + value, meaning, placeholder);
    }

    private static String block(String opening, List<Field> fields) {
        int width = fields.stream().mapToInt(field -> field.text.length()).max().orElseThrow();
        return fields.stream()
                .map(field -> "  " + line(field, width))
                .collect(Collectors.joining("\n", opening + " {\n", "\n}"));
    }

    private static String line(Field field, int width) {
        return field.text + " ".repeat(Math.max(0, width - field.text.length())) + " // "
                + (field.placeholder ? PlaceholderCosts.MARK + ": " : "") + field.meaning;
    }
}

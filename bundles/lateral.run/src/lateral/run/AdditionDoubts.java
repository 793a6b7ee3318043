package lateral.run;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lateral.dsl.resolve.ModelRewrite;
import lateral.tables.InspectedSheet;
import lateral.tables.TableGuess;
import lateral.tables.TableGuess.Kind;
import lateral.tables.TimeSpan;

/** What the readers accept in silence, but is seldom meant by one who adds a table. */
record AdditionDoubts(TableAddition addition, InspectedSheet sheet) {
    private static final String LEAD_TIME = ListedTerm.LEAD_TIME.keyword;

    List<String> all() {
        return Stream.of(gaps(), unitOfLeadTime(), unitAsBefore(), twoLeadTimes(), hiddenByBlocks(), unsetParameters())
                .flatMap(doubts -> doubts)
                .toList();
    }

    private Stream<String> gaps() {
        return sheet.uses().stream()
                .filter(addition::isNew)
                .flatMap(parameter -> sheet.columns(parameter).stream()
                        .filter(column -> IntStream.range(sheet.headerRow() + 1, sheet.rowCount())
                                .anyMatch(row -> sheet.text(row, column).isEmpty()
                                        && sheet.whyRowIsPassedOver(row).isEmpty()))
                        .map(column -> "Some products have nothing under '" + sheet.header(column) + "', and get "
                                + parameter + " = " + addition.fallback(parameter) + "."));
    }

    private Stream<String> unitOfLeadTime() {
        String noun = addition.model().known().noun();
        return sheet.columns(LEAD_TIME).stream()
                .filter(column -> !noun.equals("day")
                        && TimeSpan.in(sheet.header(column) + " " + sheet.values(column, 1))
                                .isEmpty())
                .map(column -> "The figures under '" + sheet.header(column) + "' count as " + noun
                        + "s. If they are days, end the header in '(days)'.");
    }

    /** The field was written for the list that is replaced, whose header may have had a unit or none. */
    private Stream<String> unitAsBefore() {
        HostModel model = addition.model();
        Optional<String> fitting = ListedTerm.LEAD_TIME.field(addition.file());
        return new ModelRewrite(model.text())
                        .field(model.buyers().stream().findFirst(), LEAD_TIME)
                        .filter(field -> fitting.isPresent()
                                && !fitting.get().equals(field)
                                && !addition.isNew(TableGuess.LEAD_TIME))
                        .map(field -> "Check the unit of the lead times: the model says '" + field
                                + "', but their header suggests '" + fitting.orElseThrow() + "'.")
                        .stream();
    }

    private Stream<String> twoLeadTimes() {
        HostModel model = addition.model();
        boolean both = addition.kind() == Kind.SUPPLIERS
                ? sheet.uses().contains(LEAD_TIME) && model.known().parameters().contains(TableGuess.LEAD_TIME)
                : addition.isNew(TableGuess.LEAD_TIME) && model.says("suppliers");
        return Stream.of("Where a supplier has a lead time, it takes the place of those of its products.")
                .filter(any -> both && model.buyers().isEmpty());
    }

    /** A depot's block beats its supplier, and the defaults that follow the price. */
    private Stream<String> hiddenByBlocks() {
        ModelRewrite text = new ModelRewrite(addition.model().text());
        List<String> keywords = addition.kind() == Kind.SUPPLIERS
                ? sheet.uses().stream()
                        .filter(Set.of(LEAD_TIME, "review", "nextorder")::contains)
                        .toList()
                : addition.isNew(TableGuess.PRICE) ? List.of("holding") : List.of();
        return addition.model().buyers().stream()
                .flatMap(buyer -> keywords.stream()
                        .flatMap(keyword -> text.field(Optional.of(buyer), keyword).stream())
                        .map(field -> "The block of '" + buyer + "' says '" + field + "', which beats this table."));
    }

    /** The list that is replaced may have set them. */
    private Stream<String> unsetParameters() {
        return addition.model().known().parameters().stream()
                .filter(any -> addition.kind() == Kind.PRODUCTS
                        && addition.model().table(Kind.PRODUCTS).isPresent())
                .filter(parameter -> !sheet.uses().contains(parameter))
                .map(parameter -> "No column sets '" + parameter + "', so all products get the model's value.");
    }
}

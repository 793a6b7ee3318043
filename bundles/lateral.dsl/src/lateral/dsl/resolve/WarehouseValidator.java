package lateral.dsl.resolve;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import lateral.core.Units;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.Setting;
import lateral.dsl.syntax.Fix;
import lateral.dsl.syntax.Spelling;
import lateral.model.Quantity;
import lateral.model.WarehouseBlock;
import lateral.model.WarehouseImport;

/** Checks that each warehouse has what it needs, and that its values fit together. */
record WarehouseValidator(Findings findings, Roster roster) {
    private static final List<String> REQUIRED = List.of("holding", "shortage", Fields.DEMAND);
    /** What a quick fix fills in, for the planner to change. */
    private static final Map<String, String> PLACEHOLDERS =
            Map.of("holding", "1", "shortage", "10", Fields.DEMAND, "normal(mean: 100, sd: 20)");

    /** @param demandKnown false if a history that might serve a warehouse could not be read */
    void checkRequired(boolean demandKnown) {
        record Gap(WarehouseImport table, List<String> missing) {}
        Map<Gap, List<Site>> rows = new LinkedHashMap<>();
        for (Site site : roster.sites()) {
            List<String> missing = REQUIRED.stream()
                    .filter(keyword -> !site.fields.has(keyword) && (demandKnown || !keyword.equals(Fields.DEMAND)))
                    .toList();
            if (!missing.isEmpty() && site.block.isPresent()) {
                String message = site.name + " has no " + describe(missing) + ". Add that here or in 'defaults'.";
                findings.add(Code.MISSING_FIELD, site.declaration, message, () -> addFields(site.block.get(), missing));
            } else if (!missing.isEmpty()) {
                rows.computeIfAbsent(new Gap(site.table.get(), missing), gap -> new ArrayList<>())
                        .add(site);
            }
        }
        rows.forEach((gap, sites) -> {
            String message = Spelling.list(sites.stream().map(site -> site.name).toList(), "and")
                    + (sites.size() == 1 ? " has no " : " have no ") + describe(gap.missing)
                    + ". Add that to the table or to 'defaults'.";
            String defaults = "defaults { " + String.join("  ", fields(gap.missing)) + " }";
            findings.add(
                    Code.MISSING_FIELD,
                    sites.get(0).declaration,
                    message,
                    () -> List.of(new Edits(findings).addAfter("Add 'defaults'", gap.table, List.of(defaults))));
        });
    }

    void checkRoom(Units units) {
        Set<List<Place>> reported = new HashSet<>();
        for (Site site : roster.sites()) {
            boolean overfull = site.stock() > site.capacity();
            if ((overfull || units == Units.WHOLE && Math.ceil(site.stock()) > site.capacity())
                    && reported.add(List.of(site.place(Quantity.STOCK), site.place(Quantity.CAPACITY)))) {
                boolean shared = site.fields.quantities.get(Quantity.STOCK).origin() == Setting.Origin.DEFAULTS;
                String facts = site.name + " has a stock of " + Spelling.literal(site.stock()) + " and a capacity of "
                        + Spelling.literal(site.capacity());
                findings.add(
                        overfull ? Code.STOCK_ABOVE_CAPACITY : Code.NO_WHOLE_LEVEL,
                        site.place(shared ? Quantity.CAPACITY : Quantity.STOCK),
                        facts + (overfull ? ", which is too small" : ", so no whole level is possible")
                                + ". Lower the stock or raise the capacity.");
            }
        }
    }

    private List<Fix> addFields(WarehouseBlock block, List<String> missing) {
        String title =
                "Add " + Spelling.list(missing.stream().map(Spelling::cite).toList(), "and");
        return List.of(new Edits(findings).addInside(title, block, fields(missing)));
    }

    private static List<String> fields(List<String> missing) {
        return missing.stream()
                .map(keyword -> keyword + " " + PLACEHOLDERS.get(keyword))
                .toList();
    }

    private static String describe(List<String> missing) {
        List<String> words = missing.stream()
                .map(keyword -> keyword.equals(Fields.DEMAND) ? keyword : keyword + " cost")
                .toList();
        return Spelling.list(words, "or");
    }
}

package lateral.dsl.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import lateral.model.Defaults;
import lateral.model.DemandField;
import lateral.model.Element;
import lateral.model.Field;
import lateral.model.Name;
import lateral.model.ObservationDeclaration;
import lateral.model.Parameter;
import lateral.model.PolicyDeclaration;
import lateral.model.ProductBlock;
import lateral.model.ProductsFromHistory;
import lateral.model.Route;
import lateral.model.RouteStatement;
import lateral.model.Source;
import lateral.model.Statement;
import lateral.model.SupplierBlock;
import lateral.model.WarehouseBlock;
import lateral.model.WarehousesFromHistory;

/** Lists a model's statements, in the order of the text. */
public final class Outline {
    /**
     * @param name never blank
     * @param focus the part of the span to select
     */
    public record OutlineEntry(
            Topic topic, String name, String detail, Span span, Span focus, List<OutlineEntry> children) {}

    private static final int LONGEST_EXCERPT = 60;
    /** More routes in a row than this are gathered under one entry. */
    private static final int LOOSE_ROUTES = 3;

    private final ModelText model;

    private Outline(ModelText model) {
        this.model = model;
    }

    public static List<OutlineEntry> of(ModelText model) {
        Outline outline = new Outline(model);
        List<OutlineEntry> entries = new ArrayList<>();
        List<OutlineEntry> routes = new ArrayList<>();
        for (Statement statement : model.statements()) {
            if (statement instanceof Route) {
                routes.add(outline.entry(statement));
            } else {
                entries.addAll(gather(routes));
                routes.clear();
                entries.add(outline.entry(statement));
            }
        }
        entries.addAll(gather(routes));
        return entries;
    }

    /** A stretch of the text on one short line. */
    static String excerpt(ModelText model, Span span) {
        int length = Math.min(span.length(), LONGEST_EXCERPT);
        String start = new Span(span.offset(), length).in(model.text());
        return start.replaceAll("\\s+", " ").strip() + (length < span.length() ? "…" : "");
    }

    private static List<OutlineEntry> gather(List<OutlineEntry> routes) {
        if (routes.size() <= LOOSE_ROUTES) {
            return routes;
        }
        Span all = Span.between(
                routes.get(0).span.offset(), routes.get(routes.size() - 1).span.end());
        return List.of(new OutlineEntry(
                Topic.ROUTE, "single routes", "" + routes.size(), all, routes.get(0).focus, List.copyOf(routes)));
    }

    private OutlineEntry entry(Statement statement) {
        if (statement instanceof Parameter parameter) {
            Name name = parameter.getName();
            return named(Topic.PARAMETER, name, "= " + Hovers.value(model, name.getText()), List.of());
        }
        if (statement instanceof WarehouseBlock block) {
            return named(Topic.WAREHOUSE, block.getName(), "", fields(block.getFields()));
        }
        if (statement instanceof ProductBlock product) {
            return named(
                    Topic.SETTING,
                    product.getName(),
                    "product",
                    Stream.concat(
                                    product.getSettings().stream()
                                            .map(setting -> named(
                                                    Topic.PARAMETER,
                                                    setting.getName(),
                                                    rest(setting, Span.of(setting.getName())),
                                                    List.of())),
                                    fields(product.getFields()).stream())
                            .sorted(Comparator.comparingInt(entry -> entry.span.offset()))
                            .toList());
        }
        if (statement instanceof SupplierBlock supplier) {
            return named(Topic.SETTING, supplier.getName(), "supplier", fields(supplier.getFields()));
        }
        if (statement instanceof Defaults defaults) {
            Span keyword = keyword(statement);
            return new OutlineEntry(
                    Topic.SETTING, "defaults", "", Span.of(statement), keyword, fields(defaults.getFields()));
        }
        if (statement instanceof PolicyDeclaration policy) {
            return named(Topic.POLICY, policy.getName(), "policy", List.of());
        }
        if (statement instanceof ObservationDeclaration observation) {
            return named(Topic.OBSERVATION, observation.getName(), "observation", List.of());
        }
        if (statement instanceof Route route) {
            String name = route.getFrom().getText()
                    + (route.isBothWays() ? " ↔ " : " → ")
                    + route.getTo().getText();
            Span ends = Span.between(
                    route.getFrom().getOffset(), Span.of(route.getTo()).end());
            return new OutlineEntry(Topic.ROUTE, name, rest(route, ends), Span.of(route), ends, List.of());
        }
        boolean table = statement instanceof WarehousesFromHistory
                || statement instanceof ProductsFromHistory
                || statement.eContents().stream().anyMatch(Source.class::isInstance);
        return byKeyword(
                statement instanceof RouteStatement ? Topic.ROUTE : table ? Topic.TABLE : Topic.SETTING, statement);
    }

    private List<OutlineEntry> fields(List<? extends Field> fields) {
        return fields.stream()
                .map(field -> byKeyword(field instanceof DemandField ? Topic.DISTRIBUTION : Topic.FIELD, field))
                .toList();
    }

    private static OutlineEntry named(Topic topic, Name name, String detail, List<OutlineEntry> children) {
        String label = name.getText().isBlank() ? "\"\"" : name.getText();
        return new OutlineEntry(topic, label, detail, Span.of((Element) name.eContainer()), Span.of(name), children);
    }

    private OutlineEntry byKeyword(Topic topic, Element element) {
        Span keyword = keyword(element);
        return new OutlineEntry(
                topic, keyword.in(model.text()), rest(element, keyword), Span.of(element), keyword, List.of());
    }

    private String rest(Element element, Span head) {
        return excerpt(model, Span.between(head.end(), Span.of(element).end()));
    }

    private Span keyword(Element element) {
        int end = element.getOffset();
        while (end < model.text().length() && Character.isLetter(model.text().charAt(end))) {
            end++;
        }
        return Span.between(element.getOffset(), end);
    }
}

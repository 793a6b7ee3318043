package lateral.dsl.resolve;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.model.Expression;
import lateral.model.Name;
import lateral.model.Parameter;
import lateral.model.ParameterUse;
import lateral.model.check.Amounts;
import lateral.model.check.Code;
import lateral.model.check.Phrases;
import lateral.tables.Names;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Works out the parameters, each after those that it uses. The search keeps its own stack, as chains can be long. */
final class Parameters {
    private record Visit(Parameter parameter, Iterator<Name> uses) {
        String name() {
            return parameter.getName().getText();
        }
    }

    private final FindingLog findings;
    private final Map<String, Parameter> declared;
    private final Map<String, Expression> definitions;
    private final Map<String, Double> given;
    private final Map<String, Double> set = new HashMap<>();
    private final Map<String, Double> overrides = new HashMap<>();
    private final Map<String, Double> values = new LinkedHashMap<>();
    private final Evaluator evaluator;
    private final Set<String> seen = new HashSet<>();
    private final List<Visit> path = new ArrayList<>();
    private final Map<String, Integer> depths = new HashMap<>();

    /**
     * @param set by the run; these beat all others
     * @param given by a product's row
     * @param definitions those that a product puts in place of the declared ones
     */
    Parameters(
            Statements statements,
            Map<String, Double> set,
            Map<String, Double> given,
            Map<String, Expression> definitions) {
        this(
                statements.findings(),
                statements.byName(Parameter.class, Parameter::getName, "parameter"),
                set,
                given,
                definitions);
    }

    private Parameters(
            FindingLog findings,
            Map<String, Parameter> declared,
            Map<String, Double> set,
            Map<String, Double> given,
            Map<String, Expression> definitions) {
        this.findings = findings;
        this.declared = declared;
        this.given = given;
        this.definitions = definitions;
        set.forEach((name, value) -> this.set.put(Names.normalize(name), value));
        overrides.putAll(given);
        overrides.putAll(this.set);
        declared.keySet().forEach(name -> values.put(name, Double.NaN));
        evaluator = new Evaluator(findings, values);
        declared.keySet().forEach(this::evaluateFrom);
    }

    /** Worked out again with the values of one product at one warehouse. */
    Parameters with(Map<String, Double> pair) {
        Map<String, Double> both = new HashMap<>(given);
        both.putAll(pair);
        return new Parameters(findings, declared, set, both, definitions);
    }

    /** The parameters with these names, and all that those are worked out from. */
    Set<String> behind(Stream<String> names) {
        Set<String> found = new HashSet<>();
        Queue<String> waiting = names.collect(Collectors.toCollection(ArrayDeque::new));
        while (!waiting.isEmpty()) {
            Optional.ofNullable(declared.get(waiting.remove()))
                    .filter(parameter -> found.add(parameter.getName().getText()))
                    .flatMap(this::definition)
                    .ifPresent(value -> usedIn(value).forEach(use -> waiting.add(use.getText())));
        }
        return found;
    }

    /** Whether the run has set it. */
    boolean isSet(String name) {
        return set.containsKey(name);
    }

    Map<String, Double> values() {
        return Collections.unmodifiableMap(values);
    }

    Evaluator evaluator() {
        return evaluator;
    }

    /** The names of parameters in an expression or a statement, in the order of the text. */
    static List<Name> usedIn(EObject expression) {
        List<Name> uses = new ArrayList<>();
        EcoreUtil.getAllContents(List.of(expression)).forEachRemaining(part -> {
            if (part instanceof ParameterUse use) {
                uses.add(use.getName());
            }
        });
        return uses;
    }

    private void evaluateFrom(String start) {
        enter(start);
        while (!path.isEmpty()) {
            Visit visit = path.get(path.size() - 1);
            if (visit.uses.hasNext()) {
                Name use = visit.uses.next();
                if (depths.containsKey(use.getText())) {
                    reportCycle(use, path.subList(depths.get(use.getText()), path.size()));
                }
                enter(use.getText());
            } else {
                values.put(visit.name(), evaluate(visit));
                depths.remove(path.remove(path.size() - 1).name());
            }
        }
    }

    private void enter(String name) {
        if (declared.containsKey(name) && seen.add(name)) {
            Parameter parameter = declared.get(name);
            List<Name> uses = definition(parameter).map(Parameters::usedIn).orElse(List.of());
            depths.put(name, path.size());
            path.add(new Visit(parameter, uses.iterator()));
        }
    }

    /** Empty where the statement has a syntax error. */
    private Optional<Expression> definition(Parameter parameter) {
        return Optional.ofNullable(definitions.get(parameter.getName().getText()))
                .or(() -> Optional.ofNullable(parameter.getValue()));
    }

    private double evaluate(Visit visit) {
        double value = definition(visit.parameter).map(evaluator::value).orElse(Double.NaN);
        if (!overrides.containsKey(visit.name())) {
            return value;
        }
        double override = overrides.get(visit.name());
        if (Math.abs(override) <= Amounts.LARGEST) {
            return override;
        }
        String message = Phrases.cite(visit.name()) + " was set to " + Phrases.number(override)
                + ", but has to be a number within ±1e50.";
        findings.add(Code.OUT_OF_RANGE, visit.parameter.getName(), message);
        return Double.NaN;
    }

    private void reportCycle(Name use, List<Visit> cycle) {
        int shown = Math.min(cycle.size(), 6);
        String way = cycle.subList(0, shown).stream().map(Visit::name).collect(Collectors.joining(" → "))
                + (shown < cycle.size() ? " → … → " : " → ")
                + use.getText();
        String message = Phrases.cite(use.getText()) + " depends on itself: " + way + ". Give one of them a number.";
        findings.add(Code.PARAMETER_CYCLE, use, message);
    }
}

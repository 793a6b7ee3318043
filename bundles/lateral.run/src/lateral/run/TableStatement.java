package lateral.run;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lateral.dsl.syntax.Spelling;
import lateral.tables.RowFilter;
import lateral.tables.TableCure;
import lateral.tables.TableFile;
import lateral.tables.TableGuess.Kind;

/** Writes the statement that reads a table. */
final class TableStatement {
    /** Keys come first, and other options follow by name. */
    private static final List<String> KEYS = List.of("name", "period", "product", "warehouse");

    private TableStatement() {}

    /**
     * @param opening the words before the path, such as "history from"
     * @param model where the text will be saved: it names the file as seen from there
     * @param more options that the file does not carry
     */
    static String of(String opening, TableFile file, Map<String, String> more, List<RowFilter> where, Path model) {
        List<String> options = new ArrayList<>();
        file.sheet().ifPresent(sheet -> options.add(option("sheet", List.of(sheet))));
        file.encoding().ifPresent(encoding -> options.add(option("encoding", List.of(encoding))));
        file.columns().keySet().stream()
                .filter(name -> !file.columns(name).isEmpty())
                .sorted(Comparator.<String, Integer>comparing(
                                name -> KEYS.contains(name) ? KEYS.indexOf(name) : KEYS.size())
                        .thenComparing(name -> name.equals(ModelDraft.SUMMED))
                        .thenComparing(Comparator.naturalOrder()))
                .forEach(name -> options.add(option(name, file.columns(name))));
        Map<String, String> choices = new TreeMap<>(file.clauses().choices());
        choices.putAll(more);
        choices.forEach((name, value) -> options.add(option(name, List.of(value))));
        return opening + " " + Spelling.quote(seenFrom(model, file.path()))
                + (options.isEmpty() ? "" : " (" + String.join(", ", options) + ")")
                + (where.isEmpty() ? "" : "\n  " + new TableCure.Where(where));
    }

    static String of(Kind kind, TableFile file, Path model) {
        return of(opening(kind), file, Map.of(), file.clauses().where(), model);
    }

    static String opening(Kind kind) {
        return switch (kind) {
            case PRODUCTS -> "products from";
            case STOCK -> "inventory from";
            case ORDERS -> "arrivals from";
            case SUPPLIERS -> "suppliers from";
            case PROMOTIONS -> "forecast auto with";
        };
    }

    static String option(String name, List<String> values) {
        return values.stream()
                .map(value -> Spelling.quote(ModelDraft.oneLine(value)))
                .collect(Collectors.joining(" + ", name + ": ", ""));
    }

    /** Relative if the table lies in or near the model's folder, so that the two can be moved together. */
    private static String seenFrom(Path model, Path table) {
        Path folder = realFolder(model);
        Path file = realFolder(table).resolve(table.getFileName());
        boolean near = file.startsWith(Objects.requireNonNullElse(folder.getParent(), folder));
        return (near ? folder.relativize(file) : file).toString().replace(File.separatorChar, '/');
    }

    /** With links followed, as ".." would otherwise depend on the way there. */
    private static Path realFolder(Path file) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            return folder.toRealPath();
        } catch (IOException e) {
            return folder.normalize();
        }
    }
}

package lateral.tables.internal.kinds;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.tables.TableFile;
import lateral.tables.internal.grid.Captions;

/**
 * A column that a kind of table knows.
 *
 * @param keys the {@link Captions#key}s of the headers that stand for it, the best first
 * @param historyKey the option of the history whose headers stand for it too; empty if there is none
 */
public record Heading(String name, List<String> keys, String historyKey) {
    /** What a cost is per makes no other cost of it, unless it is a time. */
    private static final Pattern PER_UNIT = Pattern.compile(
            "^unit(?=.+cost)|(?<=.{4})(?:per|je|pro|par|por)?(?:unit|piece|item|stück|einheit|unité|unidad)(?:(?:and|per)?period)?$|perperiod$");

    public static final Heading NAME = of("name")
            .or("warehouse, warehouse name, site, site name, store, store name, location, depot,"
                    + " branch, warehouse id, site id, store id, store no, store number, Lager, Filiale,"
                    + " Standort, nom, magasin, entrepôt, nombre, almacén, tienda")
            .keyedAs("warehouse");
    public static final Heading STOCK = of("stock")
            .or("starting stock, on hand, qty on hand, quantity on hand, on hand qty,"
                    + " on hand quantity, stock on hand, units on hand, current stock, opening stock,"
                    + " initial stock, in stock, inventory, Bestand, Lagerbestand, Anfangsbestand,"
                    + " stock actuel, stock initial, existencias, voorraad, giacenza");
    static final Heading DEMAND = of("demand")
            .or("mean demand, demand mean, average demand, demand average, avg demand, demand avg,"
                    + " expected demand, mean, Bedarf, Nachfrage, mittlerer Bedarf, Bedarf Mittelwert,"
                    + " Mittelwert, demande, demande moyenne, demanda, demanda media");

    /** The {@link Captions#key} of a header, without a "per unit". */
    static String keyOf(String header) {
        return PER_UNIT.matcher(Captions.key(header)).replaceAll("");
    }

    public boolean matches(String header) {
        return keys.contains(keyOf(header));
    }

    /** With the headers that the model names for it instead, if it does. */
    Heading namedIn(TableFile file) {
        List<String> headers = file.columns(name);
        return headers.isEmpty()
                ? or(file.clauses().key(historyKey).stream().limit(1))
                : new Heading(name, List.of(keyOf(headers.get(0))), historyKey);
    }

    public static Heading of(String name) {
        return new Heading(name, List.of(keyOf(name)), "");
    }

    /** @param synonyms separated by commas */
    public Heading or(String synonyms) {
        return or(Stream.of(synonyms.split(",")));
    }

    private Heading or(Stream<String> headers) {
        return new Heading(
                name, Stream.concat(keys.stream(), headers.map(Heading::keyOf)).toList(), historyKey);
    }

    public Heading keyedAs(String option) {
        return new Heading(name, keys, option);
    }

    public Heading or(Heading other) {
        return new Heading(
                name, Stream.concat(keys.stream(), other.keys.stream()).toList(), historyKey);
    }
}

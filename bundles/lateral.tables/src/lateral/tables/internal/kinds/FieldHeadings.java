package lateral.tables.internal.kinds;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.tables.WarehouseRow.Field;

/** The headers under which tables give the fields of a warehouse. */
public final class FieldHeadings {

    static final Heading SD = Heading.of("sd")
            .or(Stream.of("sd, std, stdev, std dev, standard deviation, deviation, sigma, σ, Standardabweichung, Stdabw"
                            .split(", "))
                    .map(word ->
                            "demand %1$s, %1$s demand, %1$s of demand, Bedarf %1$s, %1$s Bedarf, %1$s".formatted(word))
                    .collect(Collectors.joining(", ")))
            .or("écart type, écart type demande, desviación estándar, desviación típica, deviazione standard");

    static final Heading VARIANCE =
            Heading.of("variance").or("demand variance, demand var, variance of demand, Varianz");

    private static final Heading SOURCE = Heading.of("source")
            .or("source warehouse, supplied by, supplied from, supplying warehouse, supplying site, Lieferlager");

    private FieldHeadings() {}

    static List<Heading> of(List<Field> fields) {
        return fields.stream().map(FieldHeadings::of).toList();
    }

    public static Heading of(Field field) {
        return switch (field) {
            case ORDERING ->
                Heading.of("ordering")
                        .or("ordering cost, order cost, purchase cost, Bestellkosten, coût de commande,"
                                + " coût d'achat, coste de pedido");
            case HOLDING ->
                Heading.of("holding")
                        .or("holding cost, holding costs, carrying cost, storage cost, overage cost,"
                                + " inventory holding cost, Lagerkosten, Lagerhaltungskosten, coût de stockage,"
                                + " coût de possession, coste de almacenamiento, costo de almacenamiento");
            case SHORTAGE ->
                Heading.of("shortage")
                        .or("shortage cost, shortage costs, stockout cost, stockout costs, stockout penalty,"
                                + " out of stock cost, shortage penalty, penalty cost, lost sale cost, lost sales cost,"
                                + " backorder cost, underage cost, Fehlmengenkosten, coût de rupture, coût de pénurie,"
                                + " coste de rotura, costo de faltante");
            case STOCK -> Heading.STOCK;
            case CAPACITY ->
                Heading.of("capacity")
                        .or(
                                "max stock, maximum stock, stock max, stock maximum, max stock level, maximum stock level, stock limit,"
                                        + " max inventory, maximum inventory, max capacity, storage capacity, stock capacity,"
                                        + " Kapazität, Lagerkapazität, Höchstbestand, Maximalbestand, max Bestand, capacité,"
                                        + " stock maximal, capacidad, stock máximo, capacità");
            case LATITUDE -> Heading.of("latitude").or("lat, Breitengrad, latitud");
            case LONGITUDE -> Heading.of("longitude").or("lon, lng, long, Längengrad, longitud");
            case DEMAND -> Heading.DEMAND;
            case LEADTIME ->
                Heading.of("leadtime")
                        .or(
                                "lead time periods, lead time in periods, supplier lead time, replenishment lead time, order lead time, delivery time,"
                                        + " Lieferzeit, Wiederbeschaffungszeit, délai de livraison, délai d'approvisionnement, plazo de entrega,"
                                        + " tiempo de entrega, tempo di consegna, levertijd");
            case FILLRATE ->
                Heading.of("fillrate")
                        .or(
                                "target fill rate, fill rate target, min fill rate, minimum fill rate, Lieferbereitschaft, Lieferbereitschaftsgrad,"
                                        + " Beta Servicegrad, taux de service, tasa de servicio, tasa de cumplimiento, vulgraad");
            case REVIEW ->
                Heading.of("review")
                        .or(
                                "review period, review cycle, review interval, order cycle, order interval, order days, order frequency, Bestellrhythmus, Bestelltage, Bestellintervall");
            case NEXTORDER ->
                Heading.of("nextorder")
                        .or("next order date, next order day, next review, next review date, nächste Bestellung");
            case SETUP ->
                Heading.of("setup")
                        .or("setup cost, fixed order cost, cost per order, order fee, Bestellfixkosten, Rüstkosten");
            case MINIMUM ->
                Heading.of("minimum")
                        .or(
                                "MOQ, minimum order, min order, minimum order quantity, minimum order qty, min order quantity, min order qty, Mindestbestellmenge");
            case MULTIPLE ->
                Heading.of("multiple")
                        .or(
                                "order multiple, case size, case pack, case qty, case quantity, units per case, pack size, VPE, rounding value, Bestellvielfaches, Rundungswert, Gebinde");
            case DISPLAY ->
                Heading.of("display")
                        .or(
                                "display stock, display qty, display quantity, min display, minimum display, presentation stock, Präsentationsbestand");
            case LIKE -> Heading.of("like").or("like item, like product, like store, similar to, Referenzartikel");
            case REPLACES -> Heading.of("replaces").or("predecessor, supersedes, Vorgänger");
            case OPENS -> Heading.of("opens").or("opening date, launch date, Eröffnung");
            case CLOSES -> Heading.of("closes").or("closing date, end of life, Schließung");
            case SOURCE -> SOURCE;
        };
    }
}

package lateral.tables.internal.guess;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What one word tells of a header, a sheet's name or a cell. A reader must be sure of a whole header, but a guess is shown
 * to the planner and can go by less.
 */
public enum Clue {
    OUTFLOW("sold|demand|dispens.*|issued|issues|distribut(?:ed|ion)|consum(?:ed|ption|o)|consomm.*|used|usage|shipped"
            + "|d[ei]spatched|withdra(?:wn|wals?)|picked|outflow|outbound|offtake|sellout|(?:qty|quantity|units)out"
            + "|verkaufte?|abverkauf.*|.*absatz.*|.*verbrauch.*|abgang|.*ausgang|entnahme.*|vendue?s?|distribuee?s?|sorties?|vendid[ao]s?"
            + "|salidas?|vendut[aeio]|verkocht"),
    QUANTITY("qty|qnty|quantit(?:y|ies|e|a)|units|pcs|pieces|.*menge|anzahl|stuck|stuckzahl|cantidad|unidades|aantal"),
    SALES("sales?|.*verkauf.*|ventes?|ventas?|vendas?|vendite|verkoop|history|transactions|pos"),
    STOCK(
            "stock|stocks|inventory|balance|onhand|soh|qoh|available|free|unrestricted|frei|verfugbar.*|disponibles?|opening|closing|beginning|ending|.*bestande?|existencias?"
                    + "|inventario|estoque|voorraad|giacenza"),
    OPENING("opening|beginning|begin|start|starting|initial|anfang.*"),
    PURCHASES("purchas.*|pos?|orders|supply|inbound|incoming|arrivals|bestell.*|einkauf.*|commandes|achats?|compras?"),
    ORDERED("ordered|bestellt|commandee?|pedid[ao]"),
    OPEN("open|outstanding|remaining|pending|balance|onorder|transit|offene?|restmenge|restante?|reliquat|pendiente"),
    RECEIVED("received|rcvd|delivered|geliefert.*|erhalten.*|recue?s?|recibid[ao]s?"),
    DUE(
            "due|eta|expected|arriv.*|delivery|promised|confirmed|scheduled|liefertermin|lieferdatum|fallig.*|livraison|echeance"
                    + "|entrega|consegna|leverdatum"),
    /** A date on which something has happened already. */
    PAST("created|placed|ordered|received|modified|updated|exported|bestelldatum"),
    /** Movements of stock that are no demand. */
    OTHER_FLOW(
            "receiv(?:ed|ing)|receipts?|purchas.*|po|supply|inbound|inflow|onorder|transit|transfer.*|adjust.*|loss(?:es)?"
                    + "|expired|wasted?|wastage|damaged?|scrap.*|shrink.*|return.*|refund.*|reject.*|cancel.*|reserved|allocated"
                    + "|backorder.*|produced|baked|leftovers?|unsold|zugang|liefermenge|.*eingang|retouren?|entrees?|recue?s?|entradas?"),
    /** Demand that was not met. */
    SHORTFALL(
            "stockouts?|outof|oos|lost|unmet|unfilled|unfulfilled|missed|missing|short|shortages?|shortfall|fehl.*|ruptures?|quiebres?|faltantes?"),
    /** Figures that are worked out or planned, not counted. */
    DERIVED("days|weeks|months|avg|average|mean|amc|rate|ratio|percent|pct|share|index|score|flag|is"
            + "|forecast.*|predict.*|budget.*|plan|planned|target|min|minimum|max|maximum|safety|reorder|lead|leadtime|lag|prev"
            + "|previous|ly|ytd|cumulative|cum|per(?:unit|case|pack|box|pallet)|prognose"),
    MONEY(
            "price|prices|revenue|amount|amt|value|costs?|cogs|total|subtotal|money|paid|tax|vat|tip|fee|discount|margin|profit"
                    + "|turnover|dollars?|usd|eur|gbp|.*preis|.*umsatz|.*betrag|.*wert|prix|montant|precio|importe|prezzo"),
    PRICE("price|msrp|rrp|.*preis|vk|prix|precio|preco|prezzo|prijs"),
    COST("cost|.*kosten|ek|cout|coste|costo|custo"),
    LEAD_TIME("leadtime.*|leaddays|deliverytime|.*lieferzeit|.*beschaffungszeit|delai|plazo|levertijd"),
    SUPPLIER("suppliers?|vendors?|lieferant.*|kreditor.*|fournisseurs?|proveedor(?:es)?|fornitor[ei]|leveranciers?"),
    EVENT("promo.*|campaigns?|events?|calendar|holidays?|discount|aktion.*|.*kalender|feiertage?|rabatt|calendrier"),
    /** Numbers that describe a sale or a product. */
    TRAIT(
            "age|zip|postal|postcode|plz|phone|size|weight|length|width|height|pack|rating|hour|minute|table|temp|temperature"
                    + "|lat|lon|latitude|longitude|open|promo|holiday"),
    IDENTIFIER("id|sku|no|nr|nbr|num|number|.*nummer|code|key|ref|uuid|guid|seq|serial"),
    TRANSACTION(
            "sale|order|invoice|receipt|transaction|trx|txn|ticket|bill|check|slip|basket|cart|session|visit|booking|document"
                    + "|voucher|entry|record|line|ref|seq|serial|so|card|customer|buyer|patient|server|waiter|staff|seller"),
    CUSTOMER("customer|cust|client|buyer|member|kunden?.*|cliente|ship|shipto|shipping|billing|billto"),
    /** A column that says what a row is. */
    KIND(
            "(?:transaction|trans|txn|entry|movement|document|doc|record|row|line|order)(?:type|kind|status)|status|bewegungsart|belegart|postenart"),
    PLACE(
            "warehouse|whse|store|shop|site|location|loc|depot|branch|outlet|plant|facility|clinic|hospital|pharmacy|kiosk"
                    + "|machine|dealer|lager|filiale|standort|magasin|tienda|almacen"),
    PRODUCT(
            "skus?|products?|prod|items?|lineitem|articles?|material|drug|medicine|commodity|model|dish|title|artikel.*|produkt.*|produit"
                    + "|producto|articulo"),
    /** Tells apart things that are stocked separately. */
    VARIANT("brand|marke|marque|marca|size|grosse|taille|talla|colou?r|farbe|couleur|flavou?r|variant|style"),
    /** Says how something was sold, or to whom, and not what or where. */
    MANNER("channel|kanal|.*skanal|canal|method|mode|segment|status|priority|source|promo.*|campaign"
            + "|weather|season|weekday|weekend|daypart|holiday|event|currency|uom|supplier|vendor|carrier|reason"),
    PAYMENT("payment|pay|cash|tender|zahl.*art|paiement|pago"),
    /** A date that is not the day of the sale. */
    OTHER_DATE(
            "due|ship|shipped|shipping|delivery|delivered|birth|birthday|dob|expir.*|launch.*|modified|updated|exported|since"
                    + "|paid|fulfilled|cancell?ed|signup|joined|liefer.*");

    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");

    private final Pattern pattern;

    Clue(String words) {
        pattern = Pattern.compile(words);
    }

    /** Two neighbours count as one word too, so that "on hand" and "stock out" are found however they are spelled. */
    public boolean isIn(String text) {
        String plain = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD))
                .replaceAll("")
                .replace("ß", "ss");
        List<String> words = WORD_BREAK
                .splitAsStream(plain)
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
        Stream<String> pairs = IntStream.range(1, words.size()).mapToObj(next -> words.get(next - 1) + words.get(next));
        return Stream.concat(words.stream(), pairs).anyMatch(pattern.asMatchPredicate());
    }

    public static boolean anyIn(String text, Clue... clues) {
        return Stream.of(clues).anyMatch(clue -> clue.isIn(text));
    }
}

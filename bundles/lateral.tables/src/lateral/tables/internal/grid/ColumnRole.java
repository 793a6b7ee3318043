package lateral.tables.internal.grid;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import lateral.core.series.PeriodLength;

/** What a column holds, as far as its header tells in the languages of the usual exports. */
public enum ColumnRole {
    YEAR(
            "year|yr|fy|jahr|geschaftsjahr|gj|annee|an|exercice|ano|anno|ejercicio|jaar|ar|vuosi|rok|ev|yil|год|рік|ετος|年|年度|年份|연도|년"),
    QUARTER("quarter|qtr|quartal|trimestre|kwartaal|kvartal|квартал"),
    MONTH(
            "month|mth|yearmonth|yyyymm|yymm|monat|mois|mes|mese|maand|manad|maned|kuukausi|miesiac|mesic|honap|месяц|μηνας|月|月份|월"),
    WEEK(
            "week|wk|cw|weekofyear|yearweek|yyyyww|yyww|woche|kalenderwoche|kw|semaine|semana|settimana|vecka|uge|uke|viikko"
                    + "|tydzien|tyden|hafta|неделя|εβδομαδα|周|週|주"),
    DAY("day|weekday|dayofweek|wochentag|dayofmonth|dayofyear|tag|jour|dia|giorno|dag|dzien|den|gun|день|日|일"),
    DATE(
            "(?:sale|order|invoice|trans|txn|ship|posting|doc)?date(?:time|key)?|.*datum|timestamp|zeitstempel|fecha|data|dato|paivamaara|tarih"
                    + "|дата|ημερομηνια|.*日付|.*日期|날짜|일자|ds|dt|week(?:start|end|ending|of|commencing)"),
    /** A part of a day. */
    TIME("time|shift|hour|zeit|uhrzeit|schicht|stunde|heure|hora|ora|время"),
    PERIOD("period|periode|periodo|scenario|zeitraum|okres|период"),
    WAREHOUSE(
            "warehouse|whs?|store|shop|site|location|depot|branch|outlet|cent(?:er|re)|hub|plant|dc|facility|restaurant|lager|lagerort|filiale?|standort"
                    + "|werk|markt|laden|magasin|entrepot|boutique|agence|tienda|almacen|sucursal|loja|armazem|negozio|magazzino|winkel|filiaal"
                    + "|magazijn|vestiging|butik|myymala|sklep|magazyn|prodejna|sklad|magaza|depo|склад|магазин|филиал|καταστημα|αποθηκη"
                    + "|店舗|倉庫|门店|仓库|매장|창고"),
    /** Where a warehouse is. Stores may be numbered anew in each. */
    AREA(
            "state|region|country|province|county|district|city|town|market|area|chain|banner|company|land|bundesland|stadt|ort|gebiet"
                    + "|pays|ville|pais|estado|provincia|ciudad|regione|citta|regio|kraj|miasto|регион|город|地域|地区"),
    PRODUCT(
            "sku|product|prod|item|article|material|part|ean|gtin|upc|plu|asin|barcode|stockcode|variant|artikel|art|produkt|ware|matnr"
                    + "|produit|reference|producto|articulo|produto|artigo|prodotto|articolo|vare|tuote|towar|zbozi|termek|urun|товар|артикул"
                    + "|номенклатура|προιον|ειδος|商品|品目|产品|상품|제품"),
    /** Describes products, or groups them. */
    ASSORTMENT(
            "(?:product|item)?(?:category|family|line|group|type|brand|dept|department|description)|warengruppe|kategorie|marke"
                    + "|bezeichnung|famille|categorie|categoria|familia"),
    QUANTITY(
            "demand|units?|qty|quantity|pieces|pcs|cases|volume|totalvolume|sold|consumption|usage|issues|menge|absatz|anzahl|stuck|stk"
                    + "|bedarf|verbrauch|nachfrage|quantite|qte|demande|unites|cantidad|unidades|demanda|quantidade|qtd|quantita|qta|pezzi"
                    + "|aantal|antal|antall|maara|ilosc|mnozstvi|mennyiseg|miktar|adet|количество|колво|кількість|ποσοτητα|数量|販売数|销量|수량"),
    /** Units or money. */
    SALES("sales?|orders|verkauf|verkaufe|ventes?|ventas?|vendas?|vendite|verkoop|sprzedaz|продажи|売上|y"),
    /** A figure that goes with a sale, and is no key. */
    MEASURE(
            "(?:unit)?price|revenue|amount|value|costs?|total|tax|vat|discount|margin|profit|turnover|weight|rating|income|.*preis|.*umsatz"
                    + "|.*betrag|.*wert|rabatt|mwst|.*kosten|prix|montant|remise|precio|importe|preco|valor|prezzo|importo|prijs|omzet|bedrag|cena|цена"
                    + "|сумма|выручка|.*金額|単価|.*金额|customers|temperature|temperatur|rain|holiday|feiertag|(?:on)?promo(?:tion)?|aktion|latitude|longitude"),
    /** Tells one sale from another, so that adding up over it is what a history is for. */
    TRANSACTION(
            "order|invoice|receipt|transaction|trans|txn|ticket|document|doc|line|row|customer|client|cust|member|cashier|clerk|till"
                    + "|register|user|employee|salesperson|payment|currency|comment|note|batch|lot|beleg|bon|rechnungs?|auftrags?|bestell(?:ung)?|kunden?"
                    + "|kasse|kassierer|zahlungsart|zahlart|position|facture|commande|caisse|cliente|factura|pedido|klant|чек|клиент|index|pos"
                    + "|minute|gender"),
    UNKNOWN("");

    private static final String BEFORE =
            "(?:calendar|iso|fiscal|sales?|order|ordered|sold|net|num|bottles|daily|weekly|monthly|units?|verkaufs|verkaufte"
                    + "|id|code|codigo|cod|nom|no|nr|код)?";
    private static final String AFTER =
            "(?:no|nr|nbr|num|number|nummer|id|code|key|name|sold|ordered|shipped|vendue?s?|vendidas?|コード|名)?";
    private static final Pattern ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{M}+");

    private static final Pattern WORD_BREAK = Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})");

    private final Pattern headers;

    ColumnRole(String words) {
        headers = Pattern.compile(BEFORE + "(?:" + words + ")" + AFTER);
    }

    /** By the whole header; failing that, by a word in it that makes it a date, a figure or a sale's own mark. */
    public static ColumnRole of(String header) {
        String key = plain(Captions.key(header));
        if (key.equals("id")) {
            return TRANSACTION;
        }
        List<String> words = words(header).stream()
                .filter(word -> word.length() > 2 && !word.equals("data"))
                .toList();
        return Stream.concat(
                        Stream.of(values()).filter(role -> !key.isEmpty() && role.matches(key)),
                        Stream.of(DATE, MEASURE, TRANSACTION)
                                .filter(role -> words.stream().anyMatch(role::matches)))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** The words of a text, in small letters and without accents. */
    public static List<String> words(String text) {
        return WORD_BREAK
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .map(word -> plain(word.toLowerCase(Locale.ROOT)))
                .toList();
    }

    private static String plain(String text) {
        String bare =
                ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFD)).replaceAll("");
        return Normalizer.normalize(bare, Normalizer.Form.NFC).replace('ı', 'i');
    }

    private boolean matches(String word) {
        return headers.matcher(word).matches();
    }

    public boolean isPeriod() {
        return compareTo(PERIOD) <= 0;
    }

    public boolean isProduct() {
        return this == PRODUCT || this == ASSORTMENT;
    }

    public boolean isFigure() {
        return this == QUANTITY || this == SALES || this == MEASURE;
    }

    public Optional<PeriodLength> length() {
        return Stream.of(PeriodLength.values())
                .filter(length -> length.name().equals(name()))
                .findFirst();
    }
}

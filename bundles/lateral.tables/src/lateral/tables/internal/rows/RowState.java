package lateral.tables.internal.rows;

import java.util.List;
import java.util.regex.Pattern;
import lateral.tables.TableCure;
import lateral.tables.internal.grid.ColumnRole;

/** What a word in a column such as "Status" or "Type" says about its row, in the languages of the usual exports. */
public enum RowState {
    /** Stock that cannot be sold. */
    UNUSABLE(
            "expired|quarantin.*|blocked|block|damaged?|defect.*|hold|onhold|held|scrap.*|reject.*|recall.*|inspection|qc|qa|qi|restricted"
                    + "|obsolete|broken|spoil.*|unusable|unsellable|nonsellable|unsale?able|unavailable|locked|writtenoff|gesperrt.*|sperr.*"
                    + "|abgelaufen|verfallen|quarantane|defekt|beschadigt|.*prufung|bloquee?s?|perimee?s?|quarantaine|endommagee?|bloquead[ao]"
                    + "|caducad[ao]|vencid[ao]|cuarentena|danad[ao]|bloccato|scaduto|geblokkeerd"),
    USABLE(
            "ok|free|available|unrestricted|released|good|active|normal|usable|sellable|sale?able|approved|instock|onhand|fresh"
                    + "|passed|frei|freigegeben|verfugbar|libre|disponible|disponibile|vrij"),
    /** An order from which nothing more will come, or that has not been placed. */
    NOT_OPEN(
            "cancel.*|cxl|void.*|deleted|deletion|reject.*|draft|rfq|quot(?:e|ation)|propos.*|requisition|closed|completed?|done|received"
                    + "|delivered|fulfilled|finished|storn.*|geloscht|entwurf|erledigt|abgeschlossen|geschlossen|geliefert|annulee?|brouillon"
                    + "|recue?|livree?|cloturee?|soldee?|anulad[ao]|borrador|recibid[ao]|cerrad[ao]|entregad[ao]|annullato|chiuso|geannuleerd"),
    OPEN(
            "open|confirmed|released|approved|ordered|placed|sent|issued|shipped|transit|pending|active|acknowledged|backorder.*|overdue|late"
                    + "|delayed|offen|bestellt|bestatigt|freigegeben|unterwegs|ouverte?|confirmee?|abiert[ao]|confirmad[ao]|pendiente|aperto"),
    /** A movement of stock that is no demand. */
    NO_SALE(
            "returns?|returned|refund.*|credit|creditnote|adjust.*|adj|adjmt|correction|cancel.*|void.*|transfers?|purchases?|scrap.*"
                    + "|writeoff|wastage|waste|shrink.*|stocktake|reversal|retoure?n?|ruckgabe|gutschrift|storn.*|.*korrektur|inventur.*|umlagerung"
                    + "|wareneingang|avoir|annul.*|ajustement|devolucion|ajuste|anulad[ao]|reso|rettifica"),
    SALE(
            "sales?|sold|invoiced?|issue|shipment|shipped|delivered|completed?|paid|fulfilled|verkauf|rechnung|vente|facture|venta|vendita|verkoop");

    private static final Pattern HEADER = Pattern.compile(
            "status|state|condition|quality|disposition|availability|zustand|statut|estado|stato|bestandsart");
    private static final Pattern MOVEMENT = Pattern.compile(
            "(?:(?:transaction|trans|txn|movement|move|mvt|document|doc|entry|line|record|posting)?type|movement)(?:code)?|(?:beleg|bewegungs|buchungs)art");
    private static final Pattern KIND =
            Pattern.compile("type|kind|movement|reason|category|(?:beleg|bewegungs|buchungs)?art|typ|tipo|vorgang");

    /** "Partly received" and "not blocked" say the opposite. */
    private static final Pattern NEGATION =
            Pattern.compile("not|no|non|part|partial.*|partly|partiel.*|parcial.*|nicht|teil.*|awaiting|to");

    private static final int MOST_WORDS = 3;

    private final Pattern words;

    RowState(String words) {
        this.words = Pattern.compile(words);
    }

    public static boolean isHeader(String header) {
        return ColumnRole.words(header).stream().anyMatch(HEADER.asMatchPredicate());
    }

    /** Whether a header can only be about the kinds of a ledger's rows. */
    public static boolean isHeaderOfMovements(String header) {
        return MOVEMENT.matcher(String.join("", ColumnRole.words(header))).matches();
    }

    /** Also a header such as "Type". */
    public static boolean isHeaderOfKinds(String header) {
        return isHeader(header) || ColumnRole.words(header).stream().anyMatch(KIND.asMatchPredicate());
    }

    /** Whether a short text has such a word, and does not deny it. */
    public boolean isIn(String text) {
        List<String> all = ColumnRole.words(text);
        return all.size() <= MOST_WORDS
                && (words.matcher(String.join("", all)).matches()
                        || all.stream().anyMatch(words.asMatchPredicate()))
                && !isQualified(text);
    }

    /** Whether a text is nothing but such a word. */
    public boolean is(String text) {
        return words.matcher(String.join("", ColumnRole.words(text))).matches();
    }

    public static boolean isQualified(String text) {
        return ColumnRole.words(text).stream().anyMatch(NEGATION.asMatchPredicate());
    }

    /**
     * The filter that leaves out the texts with this state. It names those to keep if they are all known to be good, so that
     * a state which turns up later does not count unnoticed.
     */
    public TableCure filter(String header, List<String> texts, RowState good) {
        List<String> others = texts.stream().filter(text -> !isIn(text)).toList();
        return !others.isEmpty() && others.stream().allMatch(good::isIn)
                ? TableCure.where(header, true, others)
                : TableCure.where(
                        header, false, texts.stream().filter(this::isIn).toList());
    }
}

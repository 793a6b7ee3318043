package lateral.run;

import java.util.Optional;
import lateral.tables.TableFile;
import lateral.tables.TableGuess;
import lateral.tables.TimeSpan;

/** A term of an order that a list of products gives through a parameter. */
enum ListedTerm {
    ORDERING(TableGuess.PURCHASE, "ordering"),
    LEAD_TIME(TableGuess.LEAD_TIME, "leadtime"),
    MULTIPLE(TableGuess.CASE, "multiple"),
    MINIMUM(TableGuess.MINIMUM, "minimum");

    final String parameter;
    final String keyword;

    ListedTerm(String parameter, String keyword) {
        this.parameter = parameter;
        this.keyword = keyword;
    }

    static String declaration(String parameter, long value) {
        return "param " + parameter + " = " + value + " // for a product that the list gives none\n";
    }

    /** The field that uses the parameter, if the list sets it. */
    Optional<String> field(TableFile list) {
        return list.columns(parameter).stream()
                .findFirst()
                .map(header -> keyword + " " + parameter + (addsDays(list) ? " days" : ""));
    }

    /** ERP systems keep a lead time in days, unless its header says otherwise. */
    boolean addsDays(TableFile list) {
        return this == LEAD_TIME
                && list.columns(parameter).stream()
                        .allMatch(header -> TimeSpan.in(header).isEmpty());
    }
}

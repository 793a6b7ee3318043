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

    /** The field that uses the parameter, if the list sets it. ERP systems keep a lead time in days. */
    Optional<String> field(TableFile list) {
        return field(list, TimeSpan.DAYS);
    }

    /** @param unit that of a lead time whose header names none */
    Optional<String> field(TableFile list, TimeSpan unit) {
        return list.columns(parameter).stream()
                .findFirst()
                .map(header -> keyword + " " + parameter + (lacksUnit(list) ? " " + unit.label() : ""));
    }

    boolean lacksUnit(TableFile list) {
        return this == LEAD_TIME
                && list.columns(parameter).stream()
                        .allMatch(header -> TimeSpan.in(header).isEmpty());
    }
}

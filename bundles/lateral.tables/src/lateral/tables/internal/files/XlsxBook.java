package lateral.tables.internal.files;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;
import lateral.tables.internal.Problems;
import lateral.tables.internal.TableCode;
import lateral.tables.internal.TableRefusal;
import lateral.tables.internal.grid.Grid;
import org.apache.commons.io.FilenameUtils;

/**
 * The sheets of an .xlsx workbook (ECMA-376, transitional or strict), and what their cells share. It is read here, since
 * the small libraries refuse strict workbooks and ISO dates, and cannot tell a formula's empty result from none.
 */
final class XlsxBook {
    private static final Pattern MAIN_PART = Pattern.compile("(?i)(.*/)?workbook\\d*\\.xml");

    /** The built-in date and time formats, which a workbook names only by number. */
    private static final Pattern DATE_FORMAT_NUMBER = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE_PART = Pattern.compile("(?i)(?<![a-z])[ymdh]++(?![a-z])");

    private final Map<String, Survey.Bytes> parts = new HashMap<>();
    private final List<SheetSource> sheets = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private boolean from1904;
    private boolean awaitsCalculation;

    private XlsxBook(Archive archive) {
        archive.parts().forEach((name, part) -> parts.put(key(name), part));
    }

    static boolean isWorkbook(Archive archive) {
        return archive.parts().keySet().stream().anyMatch(MAIN_PART.asMatchPredicate());
    }

    static List<SheetSource> sheets(Archive archive, Problems problems) throws IOException {
        XlsxBook book = new XlsxBook(archive);
        try {
            book.readMainPart(book.find(MAIN_PART).orElseThrow());
            book.readStrings(problems);
            book.readStyles();
        } catch (XMLStreamException malformed) {
            throw damaged();
        }
        if (book.sheets.isEmpty()) {
            throw damaged();
        }
        return book.sheets;
    }

    static TableRefusal damaged() {
        return new TableRefusal(
                TableCode.TABLE_FORMAT,
                "The workbook or archive is damaged, or saved in an unusual form. " + GridFile.SAVE_AGAIN);
    }

    private static String key(String name) {
        return Objects.toString(FilenameUtils.normalize(name, true), "")
                .replaceFirst("^/", "")
                .toLowerCase(Locale.ROOT);
    }

    private Optional<String> find(Pattern name) {
        return parts.keySet().stream().filter(name.asMatchPredicate()).min(Comparator.comparing(String::length));
    }

    private XmlPart open(String name) throws IOException, XMLStreamException {
        return new XmlPart(Optional.ofNullable(parts.get(key(name))).orElseThrow(XlsxBook::damaged));
    }

    private void readMainPart(String main) throws IOException, XMLStreamException {
        String folder = main.substring(0, main.lastIndexOf('/') + 1);
        Map<String, String> targets = new HashMap<>();
        try (XmlPart xml = open(folder + "_rels/" + main.substring(folder.length()) + ".rels")) {
            while (xml.next()) {
                String target = xml.attribute("Target");
                targets.put(xml.attribute("Id"), target.startsWith("/") ? target : folder + target);
            }
        }
        try (XmlPart xml = open(main)) {
            while (xml.next()) {
                from1904 |= xml.isSet("date1904");
                awaitsCalculation |= xml.isSet("fullCalcOnLoad");
                if (xml.name().equals("sheet")) {
                    String name = xml.attribute("name");
                    String target = targets.getOrDefault(xml.attribute("id"), "");
                    boolean visible = List.of("", "visible").contains(xml.attribute("state"));
                    sheets.add(new SheetSource(name, visible, (rows, problems) -> read(name, target, rows, problems)));
                }
            }
        }
    }

    private Grid read(String sheet, String part, int mostRows, Problems problems) throws IOException {
        try (XmlPart xml = open(part)) {
            return new XlsxSheet(this, sheet, xml, problems).read(mostRows);
        } catch (XMLStreamException | NumberFormatException malformed) {
            throw damaged();
        }
    }

    private void readStrings(Problems problems) throws IOException, XMLStreamException {
        Optional<String> part = find(Pattern.compile(".*sharedstrings\\d*\\.xml"));
        if (part.isPresent()) {
            try (XmlPart xml = open(part.get())) {
                while (xml.next()) {
                    problems.poll();
                    if (xml.name().equals("si")) {
                        strings.add(xml.richText());
                    }
                }
            }
        }
    }

    private void readStyles() throws IOException, XMLStreamException {
        Optional<String> part = find(Pattern.compile(".*styles\\d*\\.xml"));
        if (part.isPresent()) {
            try (XmlPart xml = open(part.get())) {
                Map<String, String> formats = new HashMap<>();
                while (xml.next() && !xml.name().equals("cellXfs")) {
                    if (xml.name().equals("numFmt")) {
                        formats.put(xml.attribute("numFmtId"), xml.attribute("formatCode"));
                    }
                }
                int style = 0;
                while (xml.nextWithin("cellXfs")) {
                    if (xml.name().equals("xf")) {
                        String number = xml.attribute("numFmtId");
                        dateStyles.set(style++, isDateFormat(number, formats.getOrDefault(number, "")));
                    }
                }
            }
        }
    }

    private static boolean isDateFormat(String number, String pattern) {
        return pattern.isEmpty()
                ? DATE_FORMAT_NUMBER.matcher(number).matches()
                : DATE_PART.matcher(LITERALS.matcher(pattern).replaceAll("")).find();
    }

    String sharedString(int index) {
        if (index < 0 || index >= strings.size()) {
            throw damaged();
        }
        return strings.get(index);
    }

    boolean isDateStyle(int style) {
        return style >= 0 && dateStyles.get(style);
    }

    LocalDate dayZero() {
        return from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    }

    /** Whether the program that wrote the workbook left its formulas to be calculated when it is opened. */
    boolean awaitsCalculation() {
        return awaitsCalculation;
    }
}

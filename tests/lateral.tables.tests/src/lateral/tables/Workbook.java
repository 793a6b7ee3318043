package lateral.tables;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files, down to cells that no writing library would produce. */
final class Workbook {
    private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final Map<String, String> parts = new LinkedHashMap<>();
    private final List<String> strings = new ArrayList<>();
    private final StringBuilder sheets = new StringBuilder();
    private final StringBuilder relations = new StringBuilder();
    private boolean from1904;
    private boolean awaitsCalculation;

    static Workbook of(List<List<String>> rows) {
        return new Workbook().sheet("Data", "visible", rows);
    }

    /** Cells are separated by bars. One that starts with a space is XML, from the attributes of its element on. */
    static Workbook of(String... lines) {
        return of(Stream.of(lines).map(line -> List.of(line.split("\\|", -1))).toList());
    }

    Workbook awaitingCalculation() {
        awaitsCalculation = true;
        return this;
    }

    Workbook from1904() {
        from1904 = true;
        return this;
    }

    Workbook sheet(String name, String state, List<List<String>> rows) {
        StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
        for (int row = 1; row <= rows.size(); row++) {
            xml.append("<row r='" + row + "'>");
            char column = 'A';
            for (String cell : rows.get(row - 1)) {
                xml.append("<c r='" + column++ + row + "'" + content(cell) + "</c>");
            }
            xml.append("</row>");
        }
        int id = parts.size() + 1;
        parts.put("xl/worksheets/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
        sheets.append("<sheet name='" + name + "' state='" + state + "' sheetId='" + id + "' r:id='r" + id + "'/>");
        relations.append("<Relationship Id='r" + id + "' Target='worksheets/sheet" + id + ".xml'/>");
        return this;
    }

    private String content(String cell) {
        if (cell.isEmpty() || cell.startsWith(" ")) {
            return cell.isEmpty() ? ">" : cell;
        }
        if (cell.matches("[\\d.]+")) {
            return "><v>" + cell + "</v>";
        }
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d")) {
            return " s='1'><v>" + ChronoUnit.DAYS.between(LocalDate.of(1899, 12, 30), LocalDate.parse(cell)) + "</v>";
        }
        strings.add("<si><t>" + cell + "</t></si>");
        return " t='s'><v>" + (strings.size() - 1) + "</v>";
    }

    /** Style 1 is the built-in date, 2 a date of the user's own, and 3 a number with a word behind it. */
    Map<String, String> parts() {
        Map<String, String> all = new LinkedHashMap<>(parts);
        all.put(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType='" + TYPE + "sheet.main+xml'/>"
                        + "<Override PartName='/xl/sharedStrings.xml' ContentType='" + TYPE + "sharedStrings+xml'/>"
                        + "<Override PartName='/xl/styles.xml' ContentType='" + TYPE + "styles+xml'/></Types>");
        all.put(
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<workbookPr date1904='" + (from1904 ? 1 : 0) + "'/><sheets>" + sheets
                        + "</sheets><calcPr fullCalcOnLoad='" + awaitsCalculation + "'/></workbook>");
        all.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
        all.put("xl/sharedStrings.xml", "<sst>" + String.join("", strings) + "</sst>");
        all.put(
                "xl/styles.xml",
                "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='[$-407]dd\\.mm\\.yyyy'/>"
                        + "<numFmt numFmtId='165' formatCode='0.0 \"m\";[Red]0.0'/></numFmts><cellXfs><xf numFmtId='0'/>"
                        + "<xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>");
        return all;
    }

    byte[] bytes() {
        return zip(parts());
    }

    static byte[] zip(Map<String, String> parts) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setTimeLocal(LocalDate.of(2024, 1, 1).atStartOfDay());
                zip.putNextEntry(entry);
                zip.write(part.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }
}

package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import lateral.core.Progress;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodePagesTest extends TableFixture {
    private TableFile sites(String encoding, String names) {
        return file(("name;stock\n" + names.replace("|", ";5\n") + ";5").getBytes(Charset.forName(encoding)));
    }

    private static String names(TableFile file) {
        Reading<List<WarehouseRow>> reading = TableReader.warehouses(file, Set.of(), Progress.NONE);
        return reading.value()
                .map(rows -> rows.stream().map(row -> row.name().value()).collect(Collectors.joining("|")))
                .orElse(reading.toString());
    }

    @ParameterizedTest
    @CsvSource({
        "windows-1252, Köln",
        "windows-1252, Århus|Málaga|São Paulo|Besançon|Tromsø|Hyvinkää|Forlì",
        "windows-1252, L’Haÿ-les-Roses|Œuvre|Nº 5|Lager 20 m²|Größe|GIEßEN",
        "windows-1252, Þórshöfn|Ísafjörður|Säo|Coruña|Añejo®",
        "windows-1250, Łódź|Kraków|Gdańsk",
        "windows-1250, Wrocław|Poznań",
        "windows-1250, Plzeň|České Budějovice|Třebíč",
        "windows-1250, Košice|Žilina|Ľubovňa|Piešťany",
        "ISO-8859-2, Łódź|Śląsk|Gdańsk",
        "windows-1251, Москва",
        "windows-1251, Москва|Санкт-Петербург|Казань",
        "windows-1251, Київ|Львів|Одеса",
        "windows-1251, СКЛАД|МОСКВА",
        "KOI8-R, Москва|Казань|Самара",
        "IBM866, Москва|Казань|Самара",
        "windows-1253, Αθήνα|Θεσσαλονίκη|Πάτρα",
        "windows-1253, Βόλος|Λάρισα",
        "windows-1254, İstanbul|Eskişehir|Muğla|Diyarbakır",
        "Shift_JIS, 東京|大阪|名古屋",
        "Shift_JIS, さっぽろ|センター",
        "GBK, 北京|上海|广州",
        "GBK, 深圳仓库|成都|武汉",
        "Big5, 台北|高雄|台中",
        "EUC-KR, 서울|부산|대구"
    })
    void aFewNamesTellTheCodePage(String encoding, String names) {
        assertEquals(names, names(sites(encoding, names)));
    }

    @Test
    void theModelsNamesDecideWhereTheLettersCannot() {
        TableFile file = file("name,level\nGyőr,5".getBytes(Charset.forName("windows-1250")));
        Reading<List<PolicyRow>> reading = TableReader.policy(file, new Names(List.of("Győr")), Progress.NONE);
        assertEquals(1, reading.value().orElseThrow().size());
        assertProblem(reading, Severity.INFO, "text-encoding", "Windows-1250", "'Győr'");
    }

    @Test
    void aStatedEncodingIsTakenOrRefused() {
        TableFile file = sites("windows-1250", "Győr");
        assertEquals("Győr", names(file.withEncoding("1250")));
        assertEquals(
                List.of(),
                TableSample.WAREHOUSES.read(file.withEncoding("windows-1250")).problems());
        assertError(
                TableSample.WAREHOUSES.read(file.withEncoding("UTF-8")),
                "text-encoding",
                "line 2, column 3",
                "The model says");
        assertError(
                TableSample.WAREHOUSES.read(file.withEncoding("Hungarian?")),
                "text-encoding",
                "no encoding 'Hungarian?'");
    }
}

package lateral.tables;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import lateral.tables.TableProblem.Severity;
import org.junit.jupiter.api.Test;

class TextFilesTest {
    @Test
    void lineEndsStayAndTheMarkGoes() {
        Reading<TextFiles.DecodedText> reading = TextFiles.decode("\uFEFF東京\r\n".getBytes(UTF_16LE));
        assertEquals(new Reading<>(Optional.of(new TextFiles.DecodedText("東京\r\n", UTF_16LE)), List.of()), reading);
    }

    @Test
    void aGuessIsNotedWhereItChangesALetter() {
        Reading<TextFiles.DecodedText> reading = TextFiles.decode("//\nwarehouse Köln".getBytes(ISO_8859_1));
        TableProblem note =
                TableFixture.assertProblem(reading, Severity.INFO, "text-encoding", "Windows-1252", "'Köln'");
        assertEquals(Optional.of(CellPosition.inText(2, 11)), note.position());
        Reading<TextFiles.DecodedText> euros = TextFiles.decode(new byte[] {'5', (byte) 0x80});
        assertEquals("5€", euros.value().orElseThrow().content());
        assertEquals(List.of(), euros.problems());
    }

    @Test
    void anotherCodePageGetsAWarning() {
        byte[] cyrillic = "Москва".getBytes(Charset.forName("windows-1251"));
        TableFixture.assertProblem(TextFiles.decode(cyrillic), Severity.WARNING, "text-encoding", "save it as UTF-8");
    }

    @Test
    void twoEncodingsInOneFileAreAnError() {
        byte[] mixed = "Köln\nM?nchen".getBytes(UTF_8);
        mixed[7] = (byte) 0xFC;
        TableFixture.assertError(TextFiles.decode(mixed), "text-encoding", "line 2, column 2");
    }

    @Test
    void textThatIsCutInsideACharacterIsAnError() {
        byte[] cut = Arrays.copyOf("\uFEFFabc".getBytes(UTF_16LE), 7);
        TableFixture.assertError(TextFiles.decode(cut), "text-encoding", "damaged");
    }

    @Test
    void theReplacementCharacterItselfIsText() {
        assertEquals(
                "K\uFFFDln",
                TextFiles.decode("K\uFFFDln".getBytes(UTF_8))
                        .value()
                        .orElseThrow()
                        .content());
    }

    @Test
    void binaryDataIsRefused() {
        byte[] junk = new byte[2000];
        new Random(1).nextBytes(junk);
        TableFixture.assertError(TextFiles.decode(junk), "text-encoding", "binary");
    }
}

package lateral.tables;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class NamesTest {
    private final Names names = new Names(List.of("Köln", "St. Pauli", "ab", "AB", "Hamburg"));

    @Test
    void accentsAndSpacesDoNotMatter() {
        assertEquals(OptionalInt.of(0), names.find(" Ko\u0308ln\u200B"));
        assertEquals(OptionalInt.of(1), names.find("St.\u00A0 Pauli"));
    }

    @Test
    void caseMattersOnlyWhereItTellsNamesApart() {
        assertEquals(OptionalInt.of(0), names.find("KÖLN"));
        assertEquals(OptionalInt.of(3), names.find("AB"));
        assertEquals(OptionalInt.empty(), names.find("Ab"));
    }

    @Test
    void onlyANearMissIsSuggested() {
        assertEquals(Optional.of("Köln"), names.nearest("Koln"));
        assertEquals(Optional.of("Hamburg"), names.nearest("Hmabrug"));
        assertEquals(Optional.empty(), names.nearest("Bonn"));
    }
}

package lateral.ui.internal.help;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.page.TaskRegistry;
import lateral.ui.internal.Desk;
import lateral.ui.internal.Editors;
import lateral.ui.internal.Workbench;
import lateral.ui.internal.help.Passage.Kind;
import lateral.ui.internal.help.Passage.Phrase;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HelpTest {
    private static final Path ROOT = Path.of(System.getProperty("lateral.root"));

    @RegisterExtension
    final Desk desk = new Desk();

    @Test
    void theProductHoldsEveryPageAndPictureAndEveryLinkLeadsSomewhere() throws Exception {
        Manual manual = Manual.read();
        try (Stream<Path> files = Files.list(ROOT.resolve("docs"))) {
            assertEquals(
                    files.filter(Files::isRegularFile)
                            .map(file -> "docs/" + file.getFileName())
                            .collect(Collectors.toSet()),
                    manual.pages().stream().skip(1).map(ManualPage::path).collect(Collectors.toSet()));
        }
        for (Passage picture : manual.spots()
                .map(Manual.Spot::passage)
                .filter(passage -> passage.kind() == Kind.IMAGE)
                .toList()) {
            try (InputStream in = Manual.file(picture.mark()).openStream()) {
                assertArrayEquals(Files.readAllBytes(ROOT.resolve(picture.mark())), in.readAllBytes());
            }
        }
        Stream<String> links = manual.spots()
                .flatMap(spot -> spot.passage().cells().stream())
                .flatMap(List::stream)
                .map(Phrase::link)
                .filter(link -> !link.isEmpty());
        assertEquals(
                List.of(),
                Stream.concat(links, HelpHandler.ADDRESSES.values().stream())
                        .distinct()
                        .filter(address -> manual.at(address).isEmpty())
                        .toList());
    }

    @Test
    void settingAPageLosesNoWordAndKeepsProseWithinItsWidth() throws Exception {
        for (ManualPage page : Manual.read().pages()) {
            List<Typesetter.TextLine> lines =
                    new Typesetter(800, phrase -> 8 * phrase.text().length()).set(page.passages());
            for (int index = 0; index < page.passages().size(); index++) {
                int own = index;
                Passage passage = page.passages().get(index);
                List<String> set = lines.stream()
                        .filter(line -> line.passage() == own)
                        .map(line -> line.phrases().stream().map(Phrase::text).collect(Collectors.joining()))
                        .toList();
                if (passage.kind() != Kind.IMAGE) {
                    assertEquals(
                            words((passage.kind() == Kind.PARAGRAPH ? passage.mark() : "") + " " + passage.text()),
                            words(String.join(" ", set)));
                }
                assertTrue(
                        passage.kind() != Kind.PARAGRAPH || set.stream().allMatch(line -> line.length() <= 101),
                        passage.text());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "holding, Warehouses",
        "gamma, Demand",
        "param, Text",
        "leadtime, Warehouses",
        "shortest-way, The conditions"
    })
    void aWordLeadsToItsSection(String word, String section) throws Exception {
        assertEquals(
                section,
                new HelpSubject(List.of(), List.of("no-such-word", word))
                        .in(Manual.read())
                        .orElseThrow()
                        .section()
                        .passage()
                        .text());
    }

    @Test
    void aSearchListsHeadingsFirst() throws Exception {
        assertEquals(
                "Kept runs", Manual.read().search("RUNS kept").get(0).passage().text());
        assertEquals(List.of(), Manual.read().search("runs xyzzy"));
    }

    /** Installing and contributing speak of another Eclipse's menus. */
    @Test
    void everyMenuEntryThatTheManualNamesIsCalledSo() throws Exception {
        Set<String> entries = new HashSet<>();
        for (IConfigurationElement contribution :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.ui.menus")) {
            for (IConfigurationElement menu : contribution.getChildren("menu")) {
                Stream.of(menu.getChildren("command"))
                        .forEach(
                                entry -> entries.add(menu.getAttribute("label") + " > " + entry.getAttribute("label")));
            }
        }
        TaskRegistry.tasks().forEach(task -> entries.add("Run > " + task.menu().label()));
        List<String> named = Manual.read()
                .spots()
                .filter(spot -> !spot.page().path().matches(".*(install|contributing).md"))
                .flatMap(spot -> Pattern.compile("\\b(File|Edit|Run|View|Help) > (?=(.*))")
                        .matcher(spot.passage().text())
                        .results()
                        .map(found -> found.group() + found.group(2)))
                .toList();
        assertFalse(named.isEmpty());
        assertEquals(
                List.of(),
                named.stream()
                        .filter(text -> entries.stream().noneMatch(entry -> text.startsWith(entry.replace("...", ""))))
                        .toList());
    }

    @Test
    void helpFollowsThePartInUseAndTheStartPageOpensAgain() throws Exception {
        command("lateral.ui.start");
        Desk.awaitText("From past sales to a plan");
        assertEquals("Manual: Tutorial", help());
        ITextEditor editor = Adapters.adapt(Editors.open(Desk.path(desk.pair())).orElseThrow(), ITextEditor.class);
        editor.selectAndReveal(Desk.PAIR.indexOf("holding"), 0);
        assertEquals("Manual: The language", help());
        editor.selectAndReveal(Desk.PAIR.length(), 0);
        assertEquals("Manual: Editing models", help());
    }

    @Test
    void aClickOnALinkTurnsThePageAndBackReturns() throws Exception {
        ManualWindow.open(Workbench.shell(), manual -> manual.at("docs/language.md"));
        Shell window = window();
        StyledText text = Desk.visible(window, StyledText.class).findFirst().orElseThrow();
        Point link = text.getLocationAtOffset(text.getText().indexOf("tables.") + 2);
        Event click = new Event();
        click.setBounds(new Rectangle(link.x, link.y + 4, 0, 0));
        click.button = 1;
        text.notifyListeners(SWT.MouseUp, click);
        assertEquals("Manual: Tables", window.getText());
        Desk.press(window, "Back");
        assertEquals("Manual: The language", window.getText());
        window.close();
    }

    private static Shell window() {
        return Stream.of(Workbench.shell().getShells())
                .filter(shell -> shell.getData() instanceof ManualWindow)
                .findFirst()
                .orElseThrow();
    }

    private static String help() throws Exception {
        command("lateral.ui.helpHere");
        Shell manual = window();
        String title = manual.getText();
        assertTrue(Desk.visible(manual, StyledText.class)
                .findFirst()
                .orElseThrow()
                .getText()
                .strip()
                .startsWith(title.replace("Manual: ", "")));
        manual.close();
        return title;
    }

    private static void command(String id) throws Exception {
        Workbench.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null);
    }

    private static List<String> words(String text) {
        return Stream.of(text.strip().split("\\s+")).sorted().toList();
    }
}

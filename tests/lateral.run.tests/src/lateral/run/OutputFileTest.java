package lateral.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFileTest {
    @TempDir
    Path folder;

    @Test
    void aWriteThatFailsHalfwayLeavesTheOldFileAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("r.invresult"), "old");
        IOException fault = assertThrows(
                IOException.class,
                () -> OutputFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    assertEquals("old", Files.readString(file), "a kill at this moment must find the old content");
                    throw new IOException("No space left on device");
                }));
        assertEquals("Cannot write " + file + ": No space left on device.", fault.getMessage());
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"r.invresult"}, folder.toFile().list());
    }

    @Test
    void theNextWriteRemovesWhatAKilledRunLeftAndNothingElse() throws IOException {
        Files.writeString(folder.resolve(".lateral-" + UUID.randomUUID() + ".tmp"), "half a result");
        Files.writeString(folder.resolve(".lateral-notes.tmp"), "the user's own");

        OutputFile.writeText(folder.resolve("r.txt"), out -> out.write("new"));

        assertEquals(
                Set.of("r.txt", ".lateral-notes.tmp"), Set.of(folder.toFile().list()));
    }

    @Test
    void twoWritesShareAFolder() throws IOException {
        OutputFile.writeText(folder.resolve("slow.txt"), out -> {
            OutputFile.writeText(folder.resolve("quick.txt"), other -> other.write("quick"));
            out.write("slow");
        });

        assertEquals("slow", Files.readString(folder.resolve("slow.txt")));
        assertEquals(Set.of("slow.txt", "quick.txt"), Set.of(folder.toFile().list()));
    }

    @Test
    void anotherProcessKeepsItsTemporaryFileUntilItIsKilled(@TempDir Path elsewhere) throws Exception {
        Path program = Files.writeString(elsewhere.resolve("Stalled.java"), """
                class Stalled {
                    public static void main(String[] arguments) throws Exception {
                        lateral.run.OutputFile.write(java.nio.file.Path.of(arguments[0]), out -> {
                            System.out.println("writing");
                            System.in.read();
                        });
                    }
                }
                """);
        Path classes = Path.of(OutputFile.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath());
        Process writer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classes + File.pathSeparator + classes.resolve("target/classes"),
                        program.toString(),
                        folder.resolve("theirs.txt").toString())
                .redirectErrorStream(true)
                .start();
        try {
            assertEquals("writing", writer.inputReader().readLine());
            OutputFile.probe(folder.resolve("ours.txt"));
            assertEquals(1, folder.toFile().list().length);
        } finally {
            writer.toHandle().destroyForcibly();
            writer.waitFor();
        }

        assertEquals(1, folder.toFile().list().length);
        OutputFile.probe(folder.resolve("ours.txt"));
        assertEquals(0, folder.toFile().list().length);
    }

    @Test
    void probingChangesNothing() throws IOException {
        Path file = Files.writeString(folder.resolve("old.csv"), "old");
        OutputFile.probe(file);
        OutputFile.probe(folder.resolve("new.csv"));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"old.csv"}, folder.toFile().list());
    }

    @Test
    void probingNamesTheCause() {
        assertTrue(assertThrows(IOException.class, () -> OutputFile.probe(folder.resolve("no/r.csv")))
                .getMessage()
                .endsWith("its folder does not exist."));
        assertTrue(assertThrows(IOException.class, () -> OutputFile.probe(folder))
                .getMessage()
                .endsWith("it is a folder."));
    }

    @Test
    void keepsLinksAndPermissions() throws IOException {
        Assumptions.assumeTrue(
                folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = Files.writeString(folder.resolve("r.txt"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("latest.txt"), file.getFileName());
        OutputFile.writeText(link, out -> out.write("Köln"));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("Köln", Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }
}

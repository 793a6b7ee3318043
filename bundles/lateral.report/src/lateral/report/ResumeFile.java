package lateral.report;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import lateral.report.internal.Numbers;
import lateral.report.json.Json;
import lateral.report.json.Schema;
import lateral.report.page.TaskRegistry;
import lateral.run.InputFile;
import lateral.run.Request;
import lateral.run.catalogue.ProductJournal;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.CommonOptions;

/**
 * A journal of finished products in a folder of such files, one for each question that is being asked of a model. Its
 * first line holds the fingerprints of the inputs, and each further line a product as JSON. Lines are only appended, so
 * a kill can spoil the last one at most.
 */
public final class ResumeFile implements ProductJournal, AutoCloseable {
    private static final Duration KEPT_FOR = Duration.ofDays(30);
    private static final String EXTENSION = ".resume";

    private final Path folder;
    private final boolean resume;
    private final List<String> remarks = new ArrayList<>();
    private volatile Optional<OpenJournal> journal = Optional.empty();

    /** @param model paths are stored as seen from it, so that the run can be resumed from any working directory */
    private record OpenJournal(Path file, FileChannel channel, Schema<ProductResult> schema, Path model) {}

    /** @param resume whether to go on from what an earlier run left, instead of starting afresh */
    public ResumeFile(Path folder, boolean resume) {
        this.folder = folder;
        this.resume = resume;
    }

    @Override
    public synchronized List<ProductResult> open(Request request, List<InputFile> inputs) {
        try {
            Files.createDirectories(folder);
            removeAbandoned();
            Path file = folder.resolve(nameOf(request));
            FileChannel channel = FileChannel.open(
                    file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
            OpenJournal opened =
                    new OpenJournal(file, channel, TaskRegistry.productSchema(request.task()), request.model());
            journal = Optional.of(opened);
            if (channel.tryLock() == null) {
                throw new OverlappingFileLockException();
            }
            String fingerprints = inputs.stream().map(InputFile::sha256).collect(Collectors.joining(" "));
            List<ProductResult> restored = resume ? restore(opened, fingerprints) : List.of();
            if (restored.isEmpty()) {
                channel.truncate(0);
                append(channel, fingerprints);
            }
            return restored;
        } catch (OverlappingFileLockException e) {
            giveUp("the same run is under way already");
        } catch (IOException e) {
            giveUp(folder + " cannot be written");
        }
        return List.of();
    }

    @Override
    public void add(ProductResult finished) {
        journal.ifPresent(open -> {
            try {
                append(open.channel(), Json.line(open.schema(), finished, open.model()));
            } catch (IOException e) {
                giveUp(folder + " cannot be written");
            }
        });
    }

    /** Whether a later run could go on from this one. */
    public boolean isKeeping() {
        return journal.isPresent();
    }

    /** Sentences for the user on what was resumed, or why not. */
    public synchronized List<String> remarks() {
        return List.copyOf(remarks);
    }

    /** For when the run is complete and its result is safe. */
    public void discard() {
        Optional<Path> file = journal.map(OpenJournal::file);
        close();
        // A file that stays is harmless, and is removed once it is old.
        file.ifPresent(path -> path.toFile().delete());
    }

    @Override
    public synchronized void close() {
        try {
            if (journal.isPresent()) {
                journal.get().channel().close();
            }
        } catch (IOException e) {
            remarks.add("The finished products may not all have been kept in " + folder + ".");
        }
        journal = Optional.empty();
    }

    /** Reads the whole lines, and leaves the file cut off and positioned after the last. */
    private List<ProductResult> restore(OpenJournal open, String fingerprints) throws IOException {
        FileChannel channel = open.channel();
        // Not closed, as that would close the channel.
        BufferedReader lines =
                new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), StandardCharsets.UTF_8));
        String first = lines.readLine();
        List<ProductResult> restored = new ArrayList<>();
        if (first != null && !first.equals(fingerprints)) {
            remarks.add("The model or its data has changed since the earlier run, so that was not resumed.");
            return restored;
        }
        long end = lengthOf(fingerprints);
        for (String line = lines.readLine();
                line != null && end + lengthOf(line) <= channel.size();
                line = lines.readLine()) {
            Optional<ProductResult> product = Json.parseLine(open.schema(), line, open.model());
            if (product.isEmpty()) {
                break;
            }
            restored.add(product.get());
            end += lengthOf(line);
        }
        channel.truncate(end).position(channel.size());
        remarks.add(
                restored.isEmpty()
                        ? "There was no unfinished run with these options to resume."
                        : "Resumed after the " + Numbers.count(restored.size(), "product")
                                + " that an earlier run had finished.");
        return restored;
    }

    private static long lengthOf(String line) {
        return line.getBytes(StandardCharsets.UTF_8).length + 1L;
    }

    private synchronized void append(FileChannel channel, String line) throws IOException {
        ByteBuffer bytes = ByteBuffer.wrap((line + "\n").getBytes(StandardCharsets.UTF_8));
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    private synchronized void giveUp(String reason) {
        String remark = "Finished products are not kept for --resume, as " + reason + ".";
        if (!remarks.contains(remark)) {
            remarks.add(remark);
        }
        close();
    }

    private void removeAbandoned() throws IOException {
        long oldest = System.currentTimeMillis() - KEPT_FOR.toMillis();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toFile)
                    .filter(file -> file.getName().endsWith(EXTENSION) && file.lastModified() < oldest)
                    .forEach(File::delete);
        }
    }

    /** From all that decides the answer, which the time limit and the number of threads do not. */
    private static String nameOf(Request request) throws IOException {
        String question = request.task().allOptions().stream()
                .filter(option -> option != CommonOptions.TIME_LIMIT && option != CommonOptions.THREADS)
                .map(option -> option.key() + "=" + request.options().find(option))
                .collect(
                        Collectors.joining("\n", request.model().toRealPath() + "\n" + request.overrides() + "\n", ""));
        return request.task().name() + "-" + UUID.nameUUIDFromBytes(question.getBytes(StandardCharsets.UTF_8))
                + EXTENSION;
    }
}

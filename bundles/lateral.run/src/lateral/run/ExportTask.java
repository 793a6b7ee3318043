package lateral.run;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import lateral.core.Progress;
import lateral.solver.levels.ExtensiveForm;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes the extensive form. A stopped export leaves no file, since half a programme is no answer. */
final class ExportTask {
    private static final int DEFAULT_SAMPLE = 1000;

    private ExportTask() {}

    static void run(Model model, Request request, Progress progress, ResultDraft draft) {
        Path file = request.exportTo().orElseThrow();
        if (OutputFile.isAmong(file, model.files())) {
            throw Rejection.usage(request.model(), "Will not write " + file + ", because this run reads it.");
        }
        Status blame = Status.INVALID_REQUEST;
        try {
            OutputFile.probe(file);
            blame = Status.FAULT;
            progress.report("Writing the extensive form", Double.NaN, Double.NaN);
            OutputFile.writeText(file, out -> {
                ExtensiveForm.Summary summary = ExtensiveForm.writeMps(
                        model.network(),
                        Answers.settings(request),
                        request.scenarios().orElse(DEFAULT_SAMPLE),
                        new Stoppable(out, progress));
                draft.scenarios = summary.scenarios();
                draft.export = Optional.of(new Details.Export(
                        file, summary.scenarios(), summary.sampled(), summary.rows(), summary.columns()));
            });
            draft.status = Status.OK;
            draft.method = "extensive form";
        } catch (CancellationException e) {
            draft.status = Status.STOPPED;
        } catch (IOException e) {
            throw new Rejection(blame, "cannot-write", request.model(), e.getMessage());
        }
    }

    /** Writer sends all its other methods through this one. */
    private static final class Stoppable extends Writer {
        private final Writer out;
        private final Progress progress;

        Stoppable(Writer out, Progress progress) {
            this.out = out;
            this.progress = progress;
        }

        @Override
        @NonNullByDefault({})
        public void write(char[] text, int offset, int length) throws IOException {
            if (progress.isCancelled()) {
                throw new CancellationException();
            }
            out.write(text, offset, length);
        }

        @Override
        public void flush() throws IOException {
            out.flush();
        }

        @Override
        public void close() throws IOException {
            out.flush();
        }
    }
}

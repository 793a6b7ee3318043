package lateral.ui.internal.result;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import lateral.report.page.LineChanges;
import lateral.run.InputFile;
import lateral.ui.internal.Editors;
import org.eclipse.compare.rangedifferencer.IRangeComparator;
import org.eclipse.compare.rangedifferencer.RangeDifference;
import org.eclipse.compare.rangedifferencer.RangeDifferencer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finds the texts that two runs read, on disk or among the earlier versions that the workspace keeps of a saved file. */
final class LocalHistory implements LineChanges {
    /** The workspace keeps no versions of a larger file, and comparing its lines could take minutes. */
    private static final int LARGEST_BYTES = 1 << 20;

    @NonNullByDefault({})
    private record ComparedLines(List<String> lines) implements IRangeComparator {
        @Override
        public int getRangeCount() {
            return lines.size();
        }

        @Override
        public boolean rangesEqual(int index, IRangeComparator other, int otherIndex) {
            return lines.get(index).equals(((ComparedLines) other).lines.get(otherIndex));
        }

        @Override
        public boolean skipRangeComparison(int length, int mostLength, IRangeComparator other) {
            return false;
        }
    }

    @Override
    public Optional<List<ChangedLine>> between(InputFile first, InputFile second) {
        return lines(first).flatMap(before -> lines(second).map(after -> changes(before, after)));
    }

    private static List<ChangedLine> changes(List<String> before, List<String> after) {
        List<ChangedLine> changes = new ArrayList<>();
        for (RangeDifference edit :
                RangeDifferencer.findDifferences(new ComparedLines(before), new ComparedLines(after))) {
            for (int step = 0; step < edit.maxLength(); step++) {
                String old = step < edit.leftLength() ? before.get(edit.leftStart() + step) : "";
                String now = step < edit.rightLength() ? after.get(edit.rightStart() + step) : "";
                if (!old.isBlank() || !now.isBlank()) {
                    changes.add(new ChangedLine(edit.rightStart() + Math.min(step, edit.rightLength()) + 1, old, now));
                }
            }
        }
        return changes;
    }

    /** Empty also for a file that is not text. */
    private static Optional<List<String>> lines(InputFile read) {
        try {
            Optional<byte[]> content = content(read);
            if (content.isEmpty()) {
                return Optional.empty();
            }
            IContentDescription kind = Platform.getContentTypeManager()
                    .getDescriptionFor(
                            new ByteArrayInputStream(content.get()),
                            read.file().getFileName().toString(),
                            new QualifiedName[] {IContentDescription.CHARSET});
            String charset = kind == null || kind.getCharset() == null ? "UTF-8" : kind.getCharset();
            String text = new String(content.get(), charset);
            return text.indexOf('\0') < 0 ? Optional.of(text.lines().toList()) : Optional.empty();
        } catch (IOException | CoreException lost) {
            return Optional.empty();
        }
    }

    private static Optional<byte[]> content(InputFile read) throws IOException, CoreException {
        Optional<byte[]> found =
                Files.isRegularFile(read.file()) ? ifSame(read, Files.newInputStream(read.file())) : Optional.empty();
        for (IFile handle : Editors.handles(read.file())) {
            for (IFileState version : handle.getHistory(null)) {
                if (found.isEmpty()) {
                    found = ifSame(read, version.getContents());
                }
            }
        }
        return found;
    }

    private static Optional<byte[]> ifSame(InputFile read, InputStream candidate) throws IOException {
        try (candidate) {
            byte[] bytes = candidate.readNBytes(LARGEST_BYTES);
            return read.equals(InputFile.of(read.file(), new ByteArrayInputStream(bytes)))
                    ? Optional.of(bytes)
                    : Optional.empty();
        }
    }
}

package lateral.ui.editor.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.dsl.ide.Encodings;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes Eclipse read a model in the encoding that the solvers find in it, and save it in the same. */
public final class EncodingDescriber implements ITextContentDescriber {
    /** Java's charsets that drop a byte-order mark when reading, and write it back. */
    private static final Map<String, String> WITH_MARK = Map.of(
            "UTF-16BE", "UTF-16",
            "UTF-16LE", "x-UTF-16LE-BOM",
            "UTF-32BE", "X-UTF-32BE-BOM",
            "UTF-32LE", "X-UTF-32LE-BOM");

    @Override
    @NonNullByDefault({})
    public int describe(InputStream content, IContentDescription description) throws IOException {
        if (description != null) {
            Encodings.detect(content).ifPresent(encoding -> {
                String charset = encoding.charset().name();
                description.setProperty(
                        IContentDescription.CHARSET,
                        encoding.marked() ? WITH_MARK.getOrDefault(charset, charset) : charset);
                if (encoding.marked() && !WITH_MARK.containsKey(charset)) {
                    description.setProperty(IContentDescription.BYTE_ORDER_MARK, IContentDescription.BOM_UTF_8);
                }
            });
        }
        return VALID;
    }

    /**
     * Eclipse asks this before it saves, without saying which file it means, so the file is found by its text. Text
     * that its encoding cannot hold gets the content type's default, UTF-8.
     */
    @Override
    @NonNullByDefault({})
    public int describe(Reader content, IContentDescription description) throws IOException {
        if (description != null) {
            StringWriter text = new StringWriter();
            content.transferTo(text);
            encodingOfUnsaved(text.toString())
                    .ifPresent(charset -> description.setProperty(IContentDescription.CHARSET, charset));
        }
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }

    private static Optional<String> encodingOfUnsaved(String text) {
        ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
        return Stream.concat(Stream.of(buffers.getFileBuffers()), Stream.of(buffers.getFileStoreFileBuffers()))
                .filter(buffer -> buffer.isDirty() && buffer instanceof ITextFileBuffer)
                .map(ITextFileBuffer.class::cast)
                .filter(buffer -> buffer.getEncoding() != null
                        && buffer.getDocument().get().equals(text))
                .map(ITextFileBuffer::getEncoding)
                .filter(charset -> Charset.forName(charset).newEncoder().canEncode(text))
                .findFirst();
    }
}

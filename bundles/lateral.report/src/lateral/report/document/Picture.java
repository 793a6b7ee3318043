package lateral.report.document;

import java.util.function.Supplier;
import lateral.report.picture.Drawing;

/**
 * A drawing with its words. {@code lateral.report.picture.Pictures} draws it; title and caption are left to the page
 * that it stands on.
 *
 * @param id differs from that of every other picture in the document
 * @param caption how to read it
 * @param drawing asked for only when the picture is drawn, so that a report without pictures never loads AWT
 */
public record Picture(String id, String title, String caption, Supplier<Drawing> drawing) implements Block {}

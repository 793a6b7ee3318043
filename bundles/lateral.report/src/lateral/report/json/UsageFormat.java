package lateral.report.json;

import lateral.run.InputFile;
import lateral.run.TableUsage;
import lateral.run.TableUsage.LeftOutRows;

/** The stored fields of the files that a run read, and of what became of their rows. */
final class UsageFormat {
    private static final Schema<LeftOutRows> LEFT_OUT = Schema.of(LeftOutRows.class)
            .field("reason", Codec.TEXT, LeftOutRows::reason)
            .field("rows", Codec.COUNT, LeftOutRows::rows)
            .optionalNumber("units", LeftOutRows::units);

    static final Schema<TableUsage> TABLE = Schema.of(TableUsage.class)
            .field("statement", Codec.TEXT, TableUsage::statement)
            .field("path", Codec.TEXT, TableUsage::path)
            .field("rows", Codec.COUNT, TableUsage::rows)
            .optionalNumber("units", TableUsage::units)
            .field("leftOut", LEFT_OUT.list(), TableUsage::leftOut);

    static final Schema<InputFile> INPUT = Schema.of(InputFile.class)
            .field("file", Codec.PATH, InputFile::file)
            .field("sha256", Codec.TEXT, InputFile::sha256);

    private UsageFormat() {}
}

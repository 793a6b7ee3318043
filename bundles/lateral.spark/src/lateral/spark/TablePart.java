package lateral.spark;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;

/** One file of a large table, as far as its start shows it. As on the command line, the content decides the format. */
sealed interface TablePart extends Serializable permits CsvPart, ParquetPart {

    String path();

    List<String> header();

    /** @param expected some headers that it should have */
    static TablePart at(Path path, Optional<String> encoding, List<String> expected, Configuration hadoop)
            throws IOException {
        String start;
        try (InputStream content = path.getFileSystem(hadoop).open(path)) {
            start = new String(content.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("PK\3\4")) {
            throw JobFailure.wrongModel(path + " is a workbook or an archive. Spark needs it as CSV or Parquet.");
        }
        return start.equals("PAR1") ? ParquetPart.at(path, hadoop) : CsvPart.at(path, encoding, expected, hadoop);
    }
}

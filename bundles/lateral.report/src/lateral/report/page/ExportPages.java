package lateral.report.page;

import java.util.List;
import lateral.report.document.Cell;
import lateral.report.document.Headlines.Figure;
import lateral.report.json.ResultFormat;
import lateral.report.json.Schema;
import lateral.run.Result;
import lateral.run.Task;
import lateral.run.option.OptionValues;
import lateral.run.task.ExportTask;
import lateral.run.task.ExportTask.ExportedProgramme;
import lateral.run.task.ExportTask.MpsFile;

/** The report of {@code export}. */
final class ExportPages implements TaskPages<ExportedProgramme> {
    @Override
    public Task<ExportedProgramme> task() {
        return new ExportTask();
    }

    @Override
    public Schema<ExportedProgramme> schema() {
        return ResultFormat.export();
    }

    @Override
    public String subject(OptionValues options) {
        return "Export of the extensive form";
    }

    @Override
    public List<Figure> headlines(ExportedProgramme answer, Result result) {
        MpsFile mps = answer.mps();
        return List.of(
                new Figure("Scenarios", Cell.quantity(mps.scenarios()), mps.sampled() ? "sampled" : "all there are"),
                new Figure("Rows", Cell.quantity(mps.rows()), "constraints"),
                new Figure("Columns", Cell.quantity(mps.columns()), "variables"));
    }

    @Override
    public String promise(ExportedProgramme answer, Result result) {
        return "Wrote " + answer.mps().file().getFileName()
                + (answer.mps().sampled()
                        ? ", whose scenarios are a sample, so that its optimum is an estimate of the model's."
                        : ", which holds every scenario.");
    }

    @Override
    public CsvTable<?> csv(ExportedProgramme answer, Result result) {
        return new CsvTable<>(List.of(answer.mps()))
                .column("file", MpsFile::file)
                .column("scenarios", MpsFile::scenarios)
                .column("sampled", MpsFile::sampled)
                .column("rows", MpsFile::rows)
                .column("columns", MpsFile::columns);
    }
}

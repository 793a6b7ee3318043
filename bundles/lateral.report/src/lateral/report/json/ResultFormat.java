package lateral.report.json;

import static lateral.report.json.AccuracyFormat.ACCURACY;
import static lateral.report.json.AccuracyFormat.STATUS;
import static lateral.report.json.Codec.COUNT;
import static lateral.report.json.Codec.FLAG;
import static lateral.report.json.Codec.LONG;
import static lateral.report.json.Codec.NUMBER;
import static lateral.report.json.Codec.NUMBER_OR_NULL;
import static lateral.report.json.Codec.PATH;
import static lateral.report.json.Codec.TEXT;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import lateral.core.Horizon;
import lateral.core.Location;
import lateral.report.Findings;
import lateral.run.Answer;
import lateral.run.Cost;
import lateral.run.ModelSummary;
import lateral.run.Position;
import lateral.run.Request;
import lateral.run.Result;
import lateral.run.RunDiagnostic;
import lateral.run.Task;
import lateral.run.answer.CostGrid;
import lateral.run.answer.Flow;
import lateral.run.answer.Performance;
import lateral.run.answer.PlanAnswer;
import lateral.run.answer.Saving;
import lateral.run.answer.Tableau;
import lateral.run.answer.TargetResult;
import lateral.run.answer.WarehouseResult;
import lateral.run.answer.WarehouseResult.AtOptimum;
import lateral.run.backtest.Scorecard;
import lateral.run.backtest.Scorecard.Baseline;
import lateral.run.backtest.Scorecard.TestedPeriod;
import lateral.run.backtest.Scorecard.TestedWarehouse;
import lateral.run.backtest.Scorecard.WarehouseScore;
import lateral.run.backtest.TestedTarget;
import lateral.run.catalogue.CatalogueAnswer;
import lateral.run.catalogue.ProductResult;
import lateral.run.option.SweepRange;
import lateral.run.option.ValueType;
import lateral.run.task.AllocateTask.SupplySplit;
import lateral.run.task.AllocateTask.SupplyValue;
import lateral.run.task.BacktestTask.TestedPlans;
import lateral.run.task.EvaluateTask.OptimalityGap;
import lateral.run.task.EvaluateTask.PolicyReview;
import lateral.run.task.ExportTask.ExportedProgramme;
import lateral.run.task.ExportTask.MpsFile;
import lateral.run.task.OptimizeTask.BestLevels;
import lateral.run.task.OptimizeTask.HoldoutFit;
import lateral.run.task.ProjectTask.ProjectedPlan;
import lateral.run.task.RedistributeTask.ShippingPlan;
import lateral.run.task.SimulateTask.PlayedPeriod;
import lateral.run.task.SimulateTask.PlayedPeriods;
import lateral.run.task.SimulateTask.SimulatedRun;
import lateral.run.task.SweepTask.Sensitivity;
import lateral.run.task.SweepTask.SweepPoint;
import lateral.run.transfer.Trip;

/**
 * The format of a result, field by field. Options and warehouse figures are stored under the keys that they declare, and
 * every other name in a file is written here. None may change or go, and a new one must be optional.
 */
public final class ResultFormat {
    static final int VERSION = 1;

    /** The result of a catalogue has a number of its own, since the first release would misread it. */
    static final int CATALOGUE_VERSION = 2;

    private static final String[] FIELD_ORDER =
            ("format name command status method title horizon historySummary scenarios cost lowerBound "
                            + "withoutTransshipment saving warehouses flows diagnostics " + Schema.OTHERS
                            + " request inputs")
                    .split(" ");

    // Values

    private static final Codec<Horizon> HORIZON = Codec.oneOf(List.of(Horizon.values()), ResultFormat::horizon);

    private static final Schema<Cost> COST = Schema.of(Cost.class)
            .field("total", NUMBER, Cost::total)
            .field("ordering", NUMBER, Cost::ordering)
            .field("holding", NUMBER, Cost::holding)
            .field("shortage", NUMBER, Cost::shortage)
            .field("transshipment", NUMBER, Cost::transshipment)
            .optionalNumber("halfWidth", Cost::halfWidth);

    private static final Schema<Saving> SAVING = Schema.of(Saving.class)
            .field("total", NUMBER, Saving::total)
            .optionalNumber("halfWidth", Saving::halfWidth);

    private static final Schema<Position> POSITION = Schema.of(Position.class)
            .field("file", PATH, Position::file)
            .field("line", COUNT, Position::line)
            .field("column", COUNT, Position::column);

    private static final Schema<Location> LOCATION = Schema.of(Location.class)
            .field("latitude", NUMBER, Location::latitude)
            .field("longitude", NUMBER, Location::longitude);

    // What answers have in common

    private static final Schema<AtOptimum> AT_OPTIMUM =
            Schema.of(AtOptimum.class).field("level", NUMBER, AtOptimum::level).field("cost", NUMBER, AtOptimum::cost);

    private static final Schema<WarehouseResult> WAREHOUSE = Schema.of(WarehouseResult.class)
            .field("name", TEXT, WarehouseResult::name)
            .inline(DeclaredFields.figures(), WarehouseResult::figures)
            .optionalNumber("levelWithoutTransshipment", WarehouseResult::levelWithoutTransshipment)
            .optional("optimum", AT_OPTIMUM, WarehouseResult::optimum)
            .optional("location", LOCATION, WarehouseResult::location)
            .field("source", POSITION, WarehouseResult::source)
            .optional("suppliedBy", TEXT, WarehouseResult::suppliedBy);

    static final Schema<Flow> FLOW = Schema.of(Flow.class)
            .field("from", TEXT, Flow::from)
            .field("to", TEXT, Flow::to)
            .field("quantity", NUMBER, Flow::quantity)
            .field("unitCost", NUMBER, Flow::unitCost);

    private static final Schema<TargetResult> TARGET = Schema.of(TargetResult.class)
            .optional("warehouse", TEXT, TargetResult::warehouse)
            .field("target", NUMBER, TargetResult::target)
            .field("reached", NUMBER, TargetResult::reached)
            .field("shortageCost", NUMBER, TargetResult::shortageCost)
            .field("pointCost", NUMBER, TargetResult::pointCost);

    private static final Schema<Performance> PERFORMANCE = Schema.of(Performance.class)
            .field("cost", COST, Performance::cost)
            .optional("withoutTransshipment", COST, Performance::withoutTransshipment)
            .derived("saving", SAVING, Performance::saving)
            .field("warehouses", WAREHOUSE.list(), Performance::warehouses)
            .field("flows", FLOW.list(), Performance::flows)
            .optionalList("targets", TARGET, Performance::targets);

    private static final Schema<CostGrid> SURFACE = Schema.of(CostGrid.class)
            .field("firstLevels", NUMBER.list(), CostGrid::firstLevels)
            .field("secondLevels", NUMBER.list(), CostGrid::secondLevels)
            .field("costs", NUMBER.list().list(), CostGrid::costs);

    private ResultFormat() {}

    // The answer of each task

    public static Schema<BestLevels> optimize() {
        Schema<HoldoutFit> holdout = Schema.of(HoldoutFit.class)
                .field("earlierPeriods", COUNT, HoldoutFit::earlierPeriods)
                .field("laterPeriods", COUNT, HoldoutFit::laterPeriods)
                .field("fitted", COST, HoldoutFit::fitted)
                .field("fittedWithoutTransshipment", COST, HoldoutFit::fittedWithoutTransshipment)
                .field("status", STATUS, HoldoutFit::status);
        return plan(BestLevels.class)
                .optional("holdout", holdout, BestLevels::holdout)
                .optional("surface", SURFACE, BestLevels::surface)
                .optional("orders", OrderFormat.LINE.list(), BestLevels::orders)
                .optional("exceptions", ReviewFormat.EXCEPTION.list(), BestLevels::exceptions)
                .optional("review", ReviewFormat.review(), BestLevels::review)
                .optional("buying", OrderFormat.BUYING, BestLevels::buying);
    }

    public static Schema<ShippingPlan> redistribute() {
        Schema<Tableau> tableau = Schema.of(Tableau.class)
                .field("senders", TEXT.list(), Tableau::senders)
                .field("receivers", TEXT.list(), Tableau::receivers)
                .field("unitCosts", NUMBER_OR_NULL.list().list(), Tableau::unitCosts)
                .field("complete", FLAG, Tableau::complete);
        return plan(ShippingPlan.class)
                .field("tableau", tableau, ShippingPlan::tableau)
                .optional("loads", TransferFormat.LOAD.list(), ShippingPlan::pickingList);
    }

    public static Schema<PolicyReview> evaluate() {
        Schema<OptimalityGap> comparison = Schema.of(OptimalityGap.class)
                .field("optimum", COST, OptimalityGap::optimum)
                .field("status", STATUS, OptimalityGap::status)
                .field("extraCost", NUMBER, OptimalityGap::extraCost)
                .field("halfWidth", NUMBER, OptimalityGap::halfWidth);
        return plan(PolicyReview.class)
                .optional("comparison", comparison, PolicyReview::comparison)
                .optional("surface", SURFACE, PolicyReview::surface);
    }

    public static Schema<SupplySplit> allocate() {
        Schema<SupplyValue> allocation = Schema.of(SupplyValue.class)
                .field("supply", NUMBER, SupplyValue::quantity)
                .optionalNumber("marginalValue", SupplyValue::marginalValue);
        return plan(SupplySplit.class).field("allocation", allocation, SupplySplit::supply);
    }

    public static Schema<SimulatedRun> simulate() {
        Schema<PlayedPeriod> period = Schema.of(PlayedPeriod.class)
                .field("label", TEXT, PlayedPeriod::label)
                .inline(COST, PlayedPeriod::cost)
                .field("ordered", NUMBER, PlayedPeriod::ordered)
                .field("demand", NUMBER, PlayedPeriod::demand)
                .field("shipped", NUMBER, PlayedPeriod::shipped)
                .field("leftover", NUMBER, PlayedPeriod::leftover)
                .field("shortfall", NUMBER, PlayedPeriod::shortfall);
        Schema<PlayedPeriods> simulation = Schema.of(PlayedPeriods.class)
                .field("replayed", FLAG, PlayedPeriods::replayed)
                .field("trace", period.list(), PlayedPeriods::trace);
        return plan(SimulatedRun.class).field("simulation", simulation, SimulatedRun::periods);
    }

    public static Schema<TestedPlans> backtest() {
        Schema<Baseline> baseline = Schema.of(Baseline.class)
                .inline(COST, Baseline::cost)
                .field("fillRate", NUMBER, Baseline::fillRate)
                .field("saving", SAVING, Baseline::saving);
        Schema<TestedPeriod> period = Schema.of(TestedPeriod.class)
                .field("label", TEXT, TestedPeriod::label)
                .inline(COST, TestedPeriod::cost)
                .field("forecast", NUMBER, TestedPeriod::forecast)
                .field("level", NUMBER, TestedPeriod::level)
                .field("ordered", NUMBER, TestedPeriod::ordered)
                .field("demand", NUMBER, TestedPeriod::demand)
                .field("fillRate", NUMBER, TestedPeriod::fillRate)
                .optionalNumber("held", TestedPeriod::held)
                .field("baselines", NUMBER.byName(), TestedPeriod::baselines)
                .optionalNumber("absoluteError", TestedPeriod::absoluteError);
        Schema<WarehouseScore> score = Schema.of(WarehouseScore.class)
                .field("cost", NUMBER, WarehouseScore::cost)
                .field("fillRate", NUMBER, WarehouseScore::fillRate);
        Schema<TestedWarehouse> warehouse = Schema.of(TestedWarehouse.class)
                .field("name", TEXT, TestedWarehouse::name)
                .optionalNumber("held", TestedWarehouse::held)
                .field("baselines", score.byName(), TestedWarehouse::baselines)
                .optional("errors", ForecastFormat.ERRORS, TestedWarehouse::errors);
        Schema<TestedTarget> target = Schema.of(TestedTarget.class)
                .optional("warehouse", TEXT, TestedTarget::warehouse)
                .field("target", NUMBER, TestedTarget::target)
                .field("reached", NUMBER, TestedTarget::reached)
                .optionalNumber("halfWidth", TestedTarget::halfWidth)
                .derived("held", FLAG, tested -> Optional.of(tested.held()));
        Schema<Scorecard> backtest = Schema.of(Scorecard.class)
                .field("forecast", FLAG, Scorecard::forecast)
                .field("likePeriods", COUNT, Scorecard::likePeriods)
                .field("unknownDemands", COUNT, Scorecard::unknownDemands)
                .field("coverage", NUMBER, Scorecard::coverage)
                .optionalNumber("held", Scorecard::held)
                .field("baselines", baseline.byName(), Scorecard::baselines)
                .field("trace", period.list(), Scorecard::trace)
                .field("warehouses", warehouse.list(), Scorecard::warehouses)
                .optionalList("targets", target, Scorecard::targets)
                .optional("warmUp", COUNT, Scorecard::warmUp)
                .derived("errors", ForecastFormat.ERRORS, Scorecard::errors)
                .optional("adjustments", ForecastFormat.ADJUSTMENTS, Scorecard::adjustments);
        return answer(TestedPlans.class)
                .derived("saving", SAVING, TestedPlans::saving)
                .inline(PERFORMANCE, TestedPlans::performance)
                .field("backtest", backtest, TestedPlans::scorecard);
    }

    public static Schema<ProjectedPlan> project() {
        return plan(ProjectedPlan.class).field("projection", ReviewFormat.projection(), ProjectedPlan::projection);
    }

    public static Schema<Sensitivity> sweep() {
        Schema<SweepPoint> point = Schema.of(SweepPoint.class)
                .field("value", NUMBER, SweepPoint::value)
                .field("status", STATUS, SweepPoint::status)
                .field("cost", COST, SweepPoint::cost)
                .optionalNumber("lowerBound", SweepPoint::lowerBound)
                .optional("withoutTransshipment", COST, SweepPoint::withoutTransshipment)
                .derived("saving", SAVING, SweepPoint::saving)
                .numberIfKnown("fillRate", SweepPoint::fillRate)
                .field("shipped", NUMBER, SweepPoint::shipped)
                .field("levels", NUMBER.list(), SweepPoint::levels)
                .optionalList("targets", TARGET, SweepPoint::targets);
        return answer(Sensitivity.class)
                .field("warehouses", WAREHOUSE.list(), Sensitivity::warehouses)
                .field("sweep", point.list(), Sensitivity::points);
    }

    public static Schema<ExportedProgramme> export() {
        Schema<MpsFile> export = Schema.of(MpsFile.class)
                .field("file", PATH, MpsFile::file)
                .field("scenarios", COUNT, MpsFile::scenarios)
                .field("sampled", FLAG, MpsFile::sampled)
                .field("rows", LONG, MpsFile::rows)
                .field("columns", LONG, MpsFile::columns);
        return answer(ExportedProgramme.class).field("export", export, ExportedProgramme::mps);
    }

    /** The start of an answer whose first component is its accuracy. */
    public static <A extends Record & Answer> Schema<A> answer(Class<A> type) {
        return Schema.of(type).inline(ACCURACY, answer -> answer.accuracy());
    }

    /** The start of an answer whose first components are its accuracy and its performance. */
    public static <A extends Record & PlanAnswer> Schema<A> plan(Class<A> type) {
        return answer(type).inline(PERFORMANCE, answer -> answer.performance());
    }

    // The file

    /** A whole result of one task. */
    public static <A extends Answer> Schema<Result> result(Task<A> task, Schema<A> answer) {
        return file(VERSION, task, answer, task.answerType());
    }

    /** The totals, and each product's answer. */
    public static <A extends Answer> Schema<Result> catalogue(Task<A> task, Schema<A> answer) {
        Schema<CatalogueAnswer> catalogue = Schema.of(CatalogueAnswer.class)
                .derived("method", TEXT, all -> Optional.of(all.accuracy().method()))
                .derived("scenarios", LONG, all -> Optional.of(all.accuracy().scenarios()))
                .derived("cost", COST, all -> Optional.of(all.cost()))
                .derived(
                        "lowerBound",
                        NUMBER,
                        all -> all.accuracy().lowerBound().stream().boxed().findAny())
                .derived("withoutTransshipment", COST, CatalogueAnswer::withoutTransshipment)
                .derived("saving", SAVING, CatalogueAnswer::saving)
                .field("products", product(task, answer).list(), CatalogueAnswer::products)
                .optionalNumber("jointBound", CatalogueAnswer::jointBound)
                .optional("buying", OrderFormat.BUYING, CatalogueAnswer::buying)
                .derived("forecastPeriod", TEXT, CatalogueAnswer::forecastPeriod)
                .derived("errors", ForecastFormat.ERRORS, all -> TestedPlans.errors(all.answers(TestedPlans.class)))
                .derived(
                        "projection",
                        ReviewFormat.projection(),
                        all -> ProjectedPlan.sum(all.answers(ProjectedPlan.class)))
                .derived(
                        "trips",
                        TransferFormat.TRIP.list(),
                        all -> Trip.answers(all).map(Trip::of));
        return file(CATALOGUE_VERSION, task, catalogue, CatalogueAnswer.class);
    }

    public static <A extends Answer> Schema<ProductResult> product(Task<A> task, Schema<A> answer) {
        return withEmptyAnswer(Schema.of(ProductResult.class)
                .field("name", TEXT, ProductResult::name)
                .field("status", STATUS, ProductResult::status)
                .field("horizon", HORIZON, ProductResult::horizon)
                .optional("forecastPeriod", TEXT, ProductResult::forecastPeriod)
                .optional("forecast", ForecastFormat.summary(), ProductResult::forecast)
                .field("diagnostics", diagnostic().list(), ProductResult::diagnostics)
                .inlineIf("method", answer, product -> product.answer(task.answerType())));
    }

    private static <A extends Answer> Schema<Result> file(
            int version, Task<?> task, Schema<A> answer, Class<A> answerType) {

        Schema<ModelSummary> model = Schema.of(ModelSummary.class)
                .field("title", TEXT, ModelSummary::title)
                .field("horizon", HORIZON, ModelSummary::horizon)
                .optional("historySummary", TEXT, ModelSummary::historySummary)
                .field("inputs", UsageFormat.INPUT.list(), ModelSummary::inputs)
                .optional("forecast", ForecastFormat.summary(), ModelSummary::forecast)
                .optionalList("tables", UsageFormat.TABLE, ModelSummary::tables);
        return withEmptyAnswer(Schema.of(Result.class)
                .derived("format", COUNT, always(version))
                .derived("command", TEXT, always(task.name()))
                .field("request", request(task), Result::request)
                .field("status", STATUS, Result::status)
                .inline(model, Result::model)
                .field("diagnostics", diagnostic().list(), Result::diagnostics)
                .inlineIf("method", answer, result -> result.answer(answerType)));
    }

    /** Four fields are there even if the answer lacks them, or there is no answer. */
    private static <T> Schema<T> withEmptyAnswer(Schema<T> schema) {
        return schema.derived("method", TEXT, always(""))
                .derived("scenarios", LONG, always(0L))
                .derived("warehouses", WAREHOUSE.list(), always(List.of()))
                .derived("flows", FLOW.list(), always(List.of()))
                .ordered(FIELD_ORDER);
    }

    /** What a check gives, and a command line that cannot be understood. */
    public static Schema<Findings> findings() {
        return Schema.of(Findings.class)
                .derived("format", COUNT, always(VERSION))
                .field("command", TEXT, Findings::command)
                .field("status", STATUS, Findings::status)
                .field("diagnostics", diagnostic().list(), Findings::diagnostics);
    }

    public static String horizon(Horizon horizon) {
        return switch (horizon) {
            case SINGLE -> "single";
            case REPEATING -> "repeating";
        };
    }

    /** Every request has {@code optimum}, whether or not its task has that option. */
    private static Schema<Request> request(Task<?> task) {
        Schema<SweepRange> range = Schema.of(SweepRange.class)
                .field("parameter", TEXT, SweepRange::parameter)
                .field("from", NUMBER, SweepRange::from)
                .field("to", NUMBER, SweepRange::to)
                .field("step", NUMBER, SweepRange::step);
        Map<ValueType<?>, Codec<?>> codecs = Map.of(
                ValueType.NUMBER, NUMBER,
                ValueType.COUNT, COUNT,
                ValueType.LONG, LONG,
                ValueType.TEXT, TEXT,
                ValueType.FLAG, FLAG,
                ValueType.FILE, PATH,
                ValueType.RANGE, range);
        return Schema.of(Request.class)
                .field("task", Codec.<Task<?>>oneOf(List.of(task), Task::name), Request::task)
                .field("model", PATH, Request::model)
                .field("overrides", NUMBER.byName(), Request::overrides)
                .inline(DeclaredFields.options(task.allOptions(), codecs), Request::options)
                .derived("optimum", FLAG, always(false))
                .ordered("task", "model", "observation", "policy", "optimum", "overrides", Schema.OTHERS);
    }

    private static Schema<RunDiagnostic> diagnostic() {
        return Schema.of(RunDiagnostic.class)
                .field("code", TEXT, RunDiagnostic::code)
                .field(
                        "severity",
                        Codec.oneOf(List.of(RunDiagnostic.Grade.values()), RunDiagnostic.Grade::label),
                        RunDiagnostic::severity)
                .field("file", PATH, RunDiagnostic::file)
                .field("line", COUNT, RunDiagnostic::line)
                .field("column", COUNT, RunDiagnostic::column)
                .field("message", TEXT, RunDiagnostic::message);
    }

    private static <T, V> Function<T, Optional<V>> always(V value) {
        return source -> Optional.of(value);
    }
}

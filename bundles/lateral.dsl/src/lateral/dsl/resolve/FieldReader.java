package lateral.dsl.resolve;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import lateral.core.Location;
import lateral.core.demand.Distribution;
import lateral.core.demand.Distributions;
import lateral.dsl.Place;
import lateral.dsl.analysis.Code;
import lateral.dsl.analysis.Setting;
import lateral.dsl.analysis.Setting.Origin;
import lateral.dsl.syntax.ModelParser;
import lateral.dsl.syntax.Spelling;
import lateral.model.DemandField;
import lateral.model.Expression;
import lateral.model.Field;
import lateral.model.Law;
import lateral.model.LocationField;
import lateral.model.Quantity;
import lateral.model.QuantityField;
import lateral.tables.WarehouseRow;

/** Reads {@link Fields} from blocks and from rows, and checks each value on its own. */
record FieldReader(Findings findings, Evaluator evaluator) {
    Fields read(List<Field> block, Origin origin) {
        Fields fields = new Fields();
        for (Field field : block) {
            if (field instanceof QuantityField number && claim(fields, Fields.keyword(number.getQuantity()), field)) {
                double value = evaluator.value(number.getValue());
                set(fields, number.getQuantity(), new Setting<>(value, origin, findings.place(number.getValue())));
            } else if (field instanceof LocationField at && claim(fields, Fields.AT, field)) {
                locate(fields, coordinate(at.getLatitude(), origin), coordinate(at.getLongitude(), origin));
            } else if (field instanceof DemandField demand && claim(fields, Fields.DEMAND, field)) {
                setDemand(fields, demand.getLaw(), origin);
            }
        }
        return fields;
    }

    Fields read(WarehouseRow row, Sources.Table<?> table) {
        Map<WarehouseRow.Field, Setting<Double>> cells = new EnumMap<>(WarehouseRow.Field.class);
        row.numbers()
                .forEach((column, cell) ->
                        cells.put(column, new Setting<>(cell.value(), Origin.TABLE, table.place(cell.position()))));
        Fields fields = new Fields();
        for (Quantity quantity : Quantity.values()) {
            Optional.ofNullable(cells.get(WarehouseRow.Field.valueOf(quantity.name())))
                    .ifPresent(cell -> {
                        fields.given.put(Fields.keyword(quantity), cell.place());
                        set(fields, quantity, cell);
                    });
        }
        List<Setting<Double>> coordinates = Stream.of(WarehouseRow.Field.LATITUDE, WarehouseRow.Field.LONGITUDE)
                .filter(cells::containsKey)
                .map(cells::get)
                .toList();
        coordinates.forEach(cell -> fields.given.putIfAbsent(Fields.AT, cell.place()));
        if (coordinates.size() == 2) {
            locate(fields, coordinates.get(0), coordinates.get(1));
        } else if (coordinates.size() == 1) {
            String message = row.name().value() + " has only one of latitude and longitude. Give both or neither.";
            findings.add(Code.MISSING_COORDINATES, coordinates.get(0).place(), message);
        }
        Optional.ofNullable(cells.get(WarehouseRow.Field.DEMAND)).ifPresent(cell -> {
            fields.given.put(Fields.DEMAND, cell.place());
            if (findings.requireNotNegative(cell.value(), cell.place(), "The demand")) {
                fields.demand =
                        Optional.of(new Setting<>(Distributions.constant(cell.value()), Origin.TABLE, cell.place()));
            }
        });
        row.demandText().ifPresent(cell -> parseDemand(fields, cell.value(), table.place(cell.position())));
        return fields;
    }

    private void parseDemand(Fields fields, String text, Place cell) {
        fields.given.put(Fields.DEMAND, cell);
        ModelParser.parseLaw(text, error -> findings.add(error, cell)).ifPresent(law -> {
            findings.embed(law, cell);
            setDemand(fields, law, Origin.TABLE);
        });
    }

    private void setDemand(Fields fields, Law law, Origin origin) {
        Optional<Distribution> distribution = new Laws(findings, evaluator).resolve(law);
        fields.demand = distribution.map(demand -> new Setting<>(demand, origin, findings.place(law)));
    }

    private boolean claim(Fields fields, String keyword, Field field) {
        if (fields.has(keyword)) {
            String message = "'" + keyword + "' is already given on " + Findings.describe(fields.given.get(keyword))
                    + ". Remove one of the two.";
            findings.add(Code.DUPLICATE_FIELD, findings.keyword(field), message);
            return false;
        }
        fields.given.put(keyword, findings.place(field));
        return true;
    }

    private void set(Fields fields, Quantity quantity, Setting<Double> setting) {
        boolean cost = quantity != Quantity.STOCK && quantity != Quantity.CAPACITY;
        String what = "The " + Fields.keyword(quantity) + (cost ? " cost" : "");
        if (findings.requireNotNegative(setting.value(), setting.place(), what)) {
            fields.quantities.put(quantity, setting);
        }
    }

    private Setting<Double> coordinate(Expression expression, Origin origin) {
        return new Setting<>(evaluator.value(expression), origin, findings.place(expression));
    }

    private void locate(Fields fields, Setting<Double> latitude, Setting<Double> longitude) {
        if (isWithin(latitude, 90, "latitude") && isWithin(longitude, 180, "longitude")) {
            Location location = new Location(latitude.value(), longitude.value());
            fields.location = Optional.of(new Setting<>(location, latitude.origin(), latitude.place()));
        }
    }

    private boolean isWithin(Setting<Double> degrees, int most, String what) {
        if (Math.abs(degrees.value()) > most) {
            String message = "The " + what + " is " + Spelling.number(degrees.value()) + ", but has to lie between -"
                    + most + " and " + most + " degrees. Latitude comes first, then longitude.";
            findings.add(Code.OUT_OF_RANGE, degrees.place(), message);
        }
        return Math.abs(degrees.value()) <= most;
    }
}

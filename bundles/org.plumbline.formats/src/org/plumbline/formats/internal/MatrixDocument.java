package org.plumbline.formats.internal;

import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.ModelBuilder;
import org.plumbline.model.estimator.MatrixProblem;

/** The fields of a matrix model. */
final class MatrixDocument {

    /** That of the format. */
    private static final int VERSION = 1;

    private static final List<String> FIELDS = List.of(
            "A",
            "B",
            "C",
            "f",
            "fx",
            "components",
            "datum",
            "parameters",
            "times",
            "formatVersion",
            "name",
            "description");

    private final JsonCursor cursor;
    private final Map<String, SparseMatrix> matrices = new HashMap<>();
    private final Map<String, double[]> vectors = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final Set<String> componentNames = new HashSet<>();
    private final ModelBuilder model = Model.builder();

    MatrixDocument(JsonCursor cursor) {
        this.cursor = cursor;
    }

    MatrixProblem read() throws IOException {
        cursor.parser().nextToken();
        cursor.expect(JsonToken.START_OBJECT, "an object with A, f and components");
        for (Optional<String> field = cursor.nextField(); field.isPresent(); field = cursor.nextField()) {
            take(field.get());
        }
        if (cursor.parser().nextToken() != null) {
            throw cursor.fault(MatrixMessages.TEXT_AFTER_MODEL);
        }
        SparseMatrix design = matrices.get("A");
        SparseMatrix conditions = matrices.get("B");
        if (design != null && design.rowCount() > 0) {
            model.design(design);
        }
        if (conditions != null) {
            model.conditions(conditions);
        }
        int equations =
                Math.max(design == null ? 0 : design.rowCount(), conditions == null ? 0 : conditions.rowCount());
        model.misclosures(vectors.getOrDefault("f", new double[equations]));
        model.constraints(matrices.getOrDefault("C", SparseMatrix.of()), vectors.getOrDefault("fx", new double[0]));
        double[] datum = vectors.getOrDefault("datum", new double[0]);
        if (datum.length > 0) {
            model.datum(Arrays.stream(datum)
                    .mapToInt(value -> cursor.index(value, design == null ? 0 : design.columnCount()))
                    .toArray());
        }
        MatrixProblem problem = MatrixProblem.of(model.build());
        double[] times = vectors.get("times");
        if (times != null) {
            problem = problem.timed(times);
        }
        if (!names.isEmpty()) {
            problem = problem.named(names);
        }
        return vectors.containsKey("f") ? problem : problem.asPlan();
    }

    private void take(String field) throws IOException {
        switch (field) {
            case "A", "B", "C" -> matrices.put(field, cursor.matrix());
            case "f", "fx", "datum", "times" -> vectors.put(field, cursor.numbers());
            case "parameters" -> {
                cursor.expect(JsonToken.START_ARRAY, "a list of names");
                while (cursor.nextItem()) {
                    names.add(cursor.text());
                }
            }
            case "components" -> {
                cursor.expect(JsonToken.START_ARRAY, "a list of components");
                while (cursor.nextItem()) {
                    model.component(component());
                }
            }
            case "formatVersion" -> {
                if (cursor.number() != VERSION) {
                    throw cursor.fault(MatrixMessages.NEWER_VERSION, VERSION);
                }
            }
            case "name", "description", "source", "tolerance", "checks" ->
                cursor.parser().skipChildren();
            default -> throw cursor.unknown(field, FIELDS);
        }
    }

    private Component component() throws IOException {
        cursor.expect(JsonToken.START_OBJECT, "a component with name, Q and prior");
        String name = "component " + (componentNames.size() + 1);
        SparseMatrix cofactors = null;
        double prior = 1;
        boolean fixed = false;
        for (Optional<String> field = cursor.nextField(); field.isPresent(); field = cursor.nextField()) {
            switch (field.get()) {
                case "name" -> name = cursor.text();
                case "Q" -> cofactors = cursor.matrix();
                case "prior" -> prior = cursor.number();
                case "fixed" -> fixed = cursor.parser().getBooleanValue();
                default -> throw cursor.unknown(field.get(), List.of("name", "Q", "prior", "fixed"));
            }
        }
        if (cofactors == null) {
            throw cursor.fault(MatrixMessages.COMPONENT_WITHOUT_MATRIX, Names.quoted(name));
        }
        if (!componentNames.add(name)) {
            throw cursor.fault(MatrixMessages.COMPONENT_TWICE, Names.quoted(name));
        }
        return new Component(name, cofactors, prior, fixed);
    }
}

package org.plumbline.model.estimator;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.internal.text.Words;

/** The checked value of each of an estimator's options. */
public final class Settings {
    private final Map<String, String> values = new LinkedHashMap<>();

    /**
     * Checks the given values and fills in the defaults.
     *
     * @throws AdjustmentException for an unknown option or a wrong value
     */
    public Settings(Estimator estimator, Map<String, String> given) {
        for (Option option : estimator.options()) {
            String value =
                    given.getOrDefault(option.name(), option.defaultValue()).strip();
            option.objection(value).ifPresent(objection -> {
                throw AdjustmentException.usage(estimator.id() + "." + option.name() + " " + objection);
            });
            values.put(option.name(), value);
        }
        for (String name : given.keySet()) {
            if (!values.containsKey(name)) {
                throw AdjustmentException.usage(estimator.id() + " has no option '" + name + "'."
                        + Words.suggestion(name, values.keySet()) + " It has: " + String.join(", ", values.keySet()));
            }
        }
    }

    /** The value as written. */
    public String text(Option option) {
        return values.getOrDefault(option.name(), option.defaultValue());
    }

    /** The value of a numeric option, or the fallback if it is empty. */
    public double number(Option option, double fallback) {
        return text(option).isEmpty() ? fallback : Double.parseDouble(text(option));
    }

    /** The value of a numeric option that has a default. */
    public double number(Option option) {
        return number(option, Double.NaN);
    }

    /** The value of a flag. */
    public boolean flag(Option option) {
        return Boolean.parseBoolean(text(option));
    }

    /** The value split at commas. */
    public List<String> list(Option option) {
        return Arrays.stream(text(option).split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    /** All values by name, in the order of declaration. */
    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }
}

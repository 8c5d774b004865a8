package org.plumbline.model.estimator;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.text.Words;
import org.plumbline.model.text.Years;

/** The checked value of each of an estimator's options. */
public final class Settings {
    private final String estimatorId;
    private final Map<String, String> values = new LinkedHashMap<>();

    /**
     * Checks the given values and fills in the defaults.
     *
     * @throws AdjustmentException for an unknown option or a wrong value
     */
    public Settings(Estimator estimator, Map<String, String> given) {
        estimatorId = estimator.id();
        for (Option option : estimator.options()) {
            String value =
                    given.getOrDefault(option.name(), option.defaultValue()).strip();
            option.objection(value).ifPresent(objection -> {
                throw ModelMessages.WRONG_OPTION_VALUE.refusal(estimator.id(), option.name(), objection);
            });
            values.put(option.name(), value);
        }
        for (String name : given.keySet()) {
            if (!values.containsKey(name)) {
                throw ModelMessages.UNKNOWN_OPTION.refusal(
                        estimator.id(),
                        name,
                        Words.suggestion(name, values.keySet()),
                        String.join(", ", values.keySet()));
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

    /**
     * The place of a name that an option gives, such as a point's, among those that it may give.
     *
     * @throws AdjustmentException if it is not among them
     */
    public int indexAmong(Option option, String name, List<String> names) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw ModelMessages.NAME_NOT_AMONG.refusal(
                    nameOf(option), name, Words.list(names), Words.suggestion(name, names));
        }
        return index;
    }

    /**
     * The model's index of the observation whose number an option gives.
     *
     * @throws AdjustmentException if no observation in use has that number
     */
    public int observation(Option option, String number, Catalogue catalogue) {
        int index = number.strip().matches("\\d{1,9}") ? catalogue.indexOf(Integer.parseInt(number.strip())) : -1;
        if (index < 0) {
            throw ModelMessages.NO_SUCH_OBSERVATION.refusal(nameOf(option), number);
        }
        return index;
    }

    /**
     * The decimal year of a year or a date that an option gives.
     *
     * @throws AdjustmentException if it is neither
     */
    public double year(Option option, String time) {
        try {
            return Years.parse(time);
        } catch (IllegalArgumentException malformed) {
            throw ModelMessages.WRONG_TIME.refusal(nameOf(option), malformed.getMessage());
        }
    }

    private String nameOf(Option option) {
        return estimatorId + "." + option.name();
    }

    /** All values by name, in the order of declaration. */
    public Map<String, String> asMap() {
        return Collections.unmodifiableMap(values);
    }
}

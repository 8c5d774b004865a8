package org.plumbline.formats.internal.reduction;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.FieldOption;
import org.plumbline.formats.internal.field.DataSheet;
import org.plumbline.formats.internal.field.FieldBook;
import org.plumbline.formats.internal.field.FieldChoices;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.Figure;
import org.plumbline.model.text.Words;

/** The weights of each instrument in each file. */
final class Sheets {
    private final FieldChoices choices;
    private final Map<Key, Weights> all = new LinkedHashMap<>();

    private Map.@Nullable Entry<Key, Weights> latest;

    private record Key(FieldBook book, DataSheet recorded) {}

    Sheets(FieldChoices choices) {
        this.choices = choices;
    }

    Weights of(FieldBook book, DataSheet recorded) {
        // Observations come in long runs of one sheet.
        Map.Entry<Key, Weights> known = latest;
        if (known == null
                || !known.getKey().book.equals(book)
                || !known.getKey().recorded.equals(recorded)) {
            known = Map.entry(new Key(book, recorded), find(book, recorded));
            latest = known;
        }
        return known.getValue();
    }

    private Weights find(FieldBook book, DataSheet recorded) {
        return all.computeIfAbsent(
                new Key(book, recorded),
                key -> new Weights(
                        book.file(), book.angleUnit(), recorded, choices.sheet(book.file(), recorded.instrument())));
    }

    Collection<Weights> all() {
        return all.values();
    }

    /** Names the defaults that were used, once for all files that have the same. */
    void announceDefaults() {
        Map<String, Boolean> said = new LinkedHashMap<>();
        all.forEach((key, weights) -> {
            List<Figure> assumed = weights.used.stream()
                    .filter(figure -> weights.origin(figure) == Weights.Origin.DEFAULT)
                    .toList();
            String figures = assumed.stream()
                    .map(figure -> figure.label() + " "
                            + Words.exact(Weights.rounded(weights.value(figure) / figure.unitSize(weights.angles)))
                            + " " + figure.unit(weights.angles))
                    .collect(Collectors.joining(", "));
            if (!assumed.isEmpty() && said.put(figures, true) == null) {
                key.book.report(FieldMessages.DEFAULT_WEIGHTS.at(
                        key.book.at(0),
                        figures,
                        assumed.stream()
                                .map(figure -> "--" + optionFor(figure).key())
                                .distinct()
                                .collect(Collectors.joining(", "))));
            }
        });
    }

    private static FieldOption optionFor(Figure figure) {
        return switch (figure) {
            case DIRECTION, ZENITH, ANGLE, AZIMUTH -> FieldOption.STDEV_ANGLE;
            case DISTANCE, DISTANCE_PPM -> FieldOption.STDEV_DISTANCE;
            case INSTRUMENT_CENTRING, TARGET_CENTRING -> FieldOption.STDEV_CENTRING;
            case HEIGHTS -> FieldOption.STDEV_HEIGHT;
            case LEVELLING -> FieldOption.STDEV_LEVELLING;
            case RISE, RISE_PPM -> FieldOption.STARNET;
        };
    }
}

package org.plumbline.formats;

import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.table.EarthSettings;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;
import org.plumbline.model.text.Words;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.network.earth.Geoid;

/**
 * Finds coordinate systems and geoids. Its services are asked for only when a run needs them.
 *
 * @param registries gives the installed registries
 * @param geoidReaders gives the installed readers of geoids
 */
record Geodesy(Supplier<List<CrsRegistry>> registries, Supplier<List<GeoidReader>> geoidReaders) {
    static final Geodesy ON_CLASS_PATH = new Geodesy(() -> load(CrsRegistry.class), () -> load(GeoidReader.class));

    private static final Pattern CODE =
            Pattern.compile("(?i)(?:urn:ogc:def:crs:)?(?:epsg[ :=]*)?(\\d{4,6})(?: *\\(.*\\))?");

    private static <T> List<T> load(Class<T> type) {
        return ServiceLoader.load(type).stream()
                .map(ServiceLoader.Provider::get)
                .toList();
    }

    Crs crs(String written, Location place, Consumer<Diagnostic> warnings) {
        String text = Numbers.tidy(written);
        // A PROJ string may have this sign in the name of a grid.
        int mark = text.matches("(?s).*@ *\\d[^=]*") ? text.lastIndexOf('@') : text.length();
        Matcher number = CODE.matcher(text.substring(0, mark).strip());
        String code = number.matches()
                ? "EPSG:" + number.group(1)
                : text.substring(0, mark).strip();
        Crs found = Crs.ofFrame(code)
                .or(() -> registries.get().stream()
                        .flatMap(registry -> registry.find(code, place, warnings).stream())
                        .findFirst())
                .orElseThrow(() -> number.matches()
                        ? GeodesyMessages.MISSING_CODE.refusalAt(place, code, code)
                        : GeodesyMessages.UNKNOWN_CRS.refusalAt(place, Names.quoted(code)));
        try {
            return mark == text.length() ? found : found.at(EarthSettings.frameYear(text.substring(mark + 1)));
        } catch (IllegalArgumentException malformed) {
            throw GeodesyMessages.WRONG_CRS_EPOCH.refusalAt(place, Names.quoted(text), malformed.getMessage());
        }
    }

    Geoid geoid(Input input) {
        Location file = new Location(input.name(), 0);
        List<GeoidReader> readers = geoidReaders.get().stream()
                .sorted(Comparator.comparing(GeoidReader::title))
                .toList();
        GeoidReader reader = readers.stream()
                .filter(one -> one.accepts(input))
                .findFirst()
                .orElseThrow(() -> GeodesyMessages.UNKNOWN_GEOID_FORMAT.refusalAt(
                        file,
                        Words.list(readers.stream().map(GeoidReader::title).toList())));
        return GuardedReading.of(input, reader.title(), () -> reader.read(input));
    }
}

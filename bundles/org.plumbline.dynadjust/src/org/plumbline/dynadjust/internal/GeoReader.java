package org.plumbline.dynadjust.internal;

import java.io.BufferedReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.Input;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Undulation;

/** DynAdjust's geoid file, with N in metres and the two deflections in seconds of arc for each station. */
@Component
public final class GeoReader implements GeoidReader {
    /** The columns at which the name, N, xi and eta begin, and one beyond any line's last figure. */
    private static final List<Integer> COLUMNS = List.of(1, 41, 51, 70, 200);

    private record Listed(String name, Map<String, Undulation> stations) implements Geoid {
        @Override
        public boolean isGrid() {
            return false;
        }

        @Override
        public Undulation of(String point) {
            return stations.getOrDefault(point, Undulation.UNKNOWN);
        }
    }

    @Override
    public String title() {
        return "DNA's .geo";
    }

    @Override
    public boolean accepts(Input input) {
        return input.name().toLowerCase(Locale.ROOT).endsWith(".geo")
                || new String(input.head(COLUMNS.get(1)), StandardCharsets.ISO_8859_1)
                        .matches("(?s).*(# DNA geoid|!#=DNA.{6}GEO).*");
    }

    @Override
    public Geoid read(Input input) {
        Map<String, Undulation> stations = new HashMap<>();
        List<String> lines = new BufferedReader(input.text()).lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            DnaLine line = new DnaLine(lines.get(i), new Location(input.name(), i + 1));
            if (line.text().isBlank()
                    || line.text().matches("(\\*|# |!#=).*|#")
                    || (i == 0 && line.text().startsWith("#"))) {
                continue;
            }
            Fields fields = line.fields();
            String name = Names.tidy(line.field(COLUMNS, 0));
            Undulation figures = new Undulation(
                    fields.number(line.field(COLUMNS, 1), "the separation in columns 41 to 50"),
                    fields.number(line.field(COLUMNS, 2), "xi", Double.NaN) * Unit.DEGREE.smallSize(),
                    fields.number(line.field(COLUMNS, 3), "eta", Double.NaN) * Unit.DEGREE.smallSize());
            if (!stations.computeIfAbsent(name, first -> figures).equals(figures)) {
                throw DynAdjustMessages.GEOID_REPEATED.refusalAt(line.place(), name);
            }
        }
        return new Listed(input.name(), Map.copyOf(stations));
    }
}

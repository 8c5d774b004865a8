package org.plumbline.report.internal.files;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.report.internal.ReportMessages;

/** Writes a network as a table that reads as the same network, with one observation to a row and in the same order. */
public final class NetworkTable {
    /** A tenth of a micrometre. */
    private static final int LENGTH_DECIMALS = 7;

    /** Less than that at ten kilometres, in gon or degrees. */
    private static final int ANGLE_DECIMALS = 10;

    /** Those of a share of a variance. A smaller one is written as the last of them. */
    private static final int SHARE_DECIMALS = 6;

    /** The digits of a deviation, which then changes no result by a hundred-millionth of itself. */
    private static final MathContext DEVIATION = new MathContext(9);

    private static final String OBSERVATIONS =
            "from,to,backsight,kind,value,unit,stdev,stdev unit,instrument height (m),target height (m),set,date,group,label,switched off,variance terms,note";
    private static final String VECTORS =
            "from,to,dx (m),dy (m),dz (m),cxx (m2),cxy (m2),cxz (m2),cyy (m2),cyz (m2),czz (m2),date,group,label,note";

    private static final Map<Kind, String> KINDS = Map.of(
            Kind.DIRECTION, "direction",
            Kind.ANGLE, "angle",
            Kind.AZIMUTH, "azimuth",
            Kind.GEODETIC_AZIMUTH, "geodetic azimuth",
            Kind.ZENITH_ANGLE, "zenith angle",
            Kind.DISTANCE, "distance",
            Kind.SLOPE_DISTANCE, "slope distance",
            Kind.HEIGHT_DIFFERENCE, "dh");

    /** Text that begins so would be run by a spreadsheet, or be taken for a comment or a ditto mark. */
    private static final String UNSAFE_OPENINGS = "-+@#'\"/〃”“″";

    /** A double holds every whole number up to here, and those are written much faster. */
    private static final double EXACT_DIGITS = 1e15;

    private final Network network;
    private final Set<Integer> excluded;
    private final StringBuilder text = new StringBuilder();
    private final Map<String, NetworkPoint> points = new HashMap<>();
    private final Map<Double, String> figures = new HashMap<>();
    private final String pointHeader;
    private String header = "";

    private NetworkTable(Network network, Set<Integer> excluded) {
        this.network = network;
        this.excluded = excluded;
        pointHeader = (network.crs().isPresent() || network.surveys().get(0).axes() == Axes.NE
                        ? "point,north (m),east (m)"
                        : "point,x (m),y (m)")
                + ",height (m),role,height role";
    }

    /**
     * Takes the numbers of the observations that are switched off.
     *
     * @throws org.plumbline.model.AdjustmentException if the network has what a table cannot hold
     */
    public static byte[] of(Network network, Set<Integer> excluded) {
        NetworkTable table = new NetworkTable(network, excluded);
        TableSettings.of(network).forEach(line -> table.text.append(line).append('\n'));
        table.write();
        String body = table.text.toString();
        return (TableSeal.firstLine(body) + body).getBytes(StandardCharsets.UTF_8);
    }

    private void write() {
        for (NetworkPoint point : network.points()) {
            points.put(point.id(), point);
            row(pointHeader, cells(point));
        }
        int lastDirection = -1;
        int runStart = 0;
        String station = "";
        for (int i = 0; i < network.observationCount(); i++) {
            Observation observation = network.observation(i);
            Kind kind = observation.kind();
            runStart = KINDS.containsKey(kind) && observation.from().equals(station) ? runStart : i;
            station = observation.from();
            require(observation.referenceFrame().isEmpty(), i, "its reference frame");
            if (kind == Kind.DX || kind == Kind.GEOCENTRIC_DX) {
                vector(i);
                i += 2;
                continue;
            }
            require(network.covariances().start(i) == network.covariances().end(i), i, "its correlations");
            if (kind == Kind.DIRECTION) {
                require(
                        lastDirection < 0
                                || lastDirection >= runStart
                                || network.setOf(lastDirection) != network.setOf(i),
                        i,
                        "a set that another station interrupts");
                lastDirection = i;
            }
            if (kind == Kind.X || kind == Kind.Y || kind == Kind.Z) {
                coordinate(i, observation);
            } else {
                require(KINDS.containsKey(kind), i, "its kind");
                single(i, observation);
            }
        }
    }

    private void require(boolean condition, int index, String what) {
        if (!condition) {
            throw ReportMessages.NOT_CONVERTIBLE.refusal(network.observation(index) + " in "
                    + network.surveyOf(index).name() + ", because of " + what);
        }
    }

    private boolean isOff(int index, Observation observation) {
        return excluded.contains(index + 1) || observation.isIgnored();
    }

    private void single(int index, Observation observation) {
        Unit unit = observation.unit();
        boolean sloping = observation.kind().isSloping();
        row(
                OBSERVATIONS,
                name(observation.from()),
                name(observation.to()),
                name(observation.backsight()),
                KINDS.getOrDefault(observation.kind(), ""),
                decimal(observation.value() / unit.size(), unit == Unit.METRE ? LENGTH_DECIMALS : ANGLE_DECIMALS),
                unit.symbol(),
                deviation(observation.deviation() / unit.smallSize()),
                unit.smallSymbol(),
                sloping ? length(observation.instrumentHeight()) : "",
                sloping ? length(observation.targetHeight()) : "",
                Integer.toString(network.setOf(index) + 1),
                date(index, observation),
                name(observation.group()),
                name(observation.label()),
                isOff(index, observation) ? "yes" : "",
                quoted(observation.varianceTerms().stream().map(this::term).collect(Collectors.joining("; "))),
                source(index, observation));
    }

    private String term(VarianceTerm term) {
        return term.name() + " " + figures.computeIfAbsent(term.stated(), Words::exact) + " " + term.unit() + ": "
                + decimal(Math.max(Math.pow(10, -SHARE_DECIMALS), term.share()), SHARE_DECIMALS);
    }

    private void coordinate(int index, Observation observation) {
        NetworkPoint given = points.get(observation.from());
        int axis = observation.kind().axis();
        require(given != null && !isOff(index, observation), index, "its being left out");
        List<String> cells = new ArrayList<>(List.of(cells(Objects.requireNonNull(given))));
        cells.set(1 + axis, length(observation.value()));
        for (int part = 0; part < 3; part++) {
            cells.add(part == axis ? deviation(observation.deviation() / Unit.METRE.smallSize()) : "");
        }
        cells.addAll(List.of(
                date(index, observation),
                name(observation.group()),
                name(observation.label()),
                source(index, observation)));
        row(pointHeader + ",sx (mm),sy (mm),sz (mm),date,group,label,note", cells.toArray(String[]::new));
    }

    private void vector(int first) {
        Observation observation = network.observation(first);
        for (int part = 0; part < 3; part++) {
            int index = first + part;
            require(
                    index < network.observationCount()
                            && network.observation(index).kind().axis() == part
                            && network.observation(index).to().equals(observation.to())
                            && !isOff(index, network.observation(index)),
                    first,
                    "a part that is missing or switched off");
            for (int entry = network.covariances().start(index);
                    entry < network.covariances().end(index);
                    entry++) {
                require(
                        Math.floorDiv(network.covariances().column(entry) - first, 3) == 0,
                        first,
                        "its correlations with other vectors");
            }
        }
        List<String> cells = new ArrayList<>(List.of(name(observation.from()), name(observation.to())));
        for (int part = 0; part < 3; part++) {
            cells.add(length(network.observation(first + part).value()));
        }
        for (int row = first; row < first + 3; row++) {
            cells.add(Words.exact(Math.pow(network.observation(row).deviation(), 2)));
            for (int column = row + 1; column < first + 3; column++) {
                cells.add(Words.exact(network.covariances().get(row, column)));
            }
        }
        cells.addAll(List.of(
                date(first, observation),
                name(observation.group()),
                name(observation.label()),
                source(first, observation)));
        row(VECTORS, cells.toArray(String[]::new));
    }

    private static String[] cells(NetworkPoint point) {
        return new String[] {
            name(point.id()),
            length(point.x()),
            length(point.y()),
            length(point.z()),
            point.position().name().toLowerCase(Locale.ROOT),
            point.height().name().toLowerCase(Locale.ROOT)
        };
    }

    private void row(String wanted, String... cells) {
        if (!wanted.equals(header)) {
            header = wanted;
            text.append('\n').append(header).append('\n');
        }
        text.append(String.join(",", cells)).append('\n');
    }

    private String date(int index, Observation observation) {
        double own = observation.time();
        double year = Double.isNaN(own) ? network.surveyOf(index).epoch() : own;
        return Double.isNaN(year) ? "" : BigDecimal.valueOf(year).toPlainString();
    }

    private String source(int index, Observation observation) {
        int line = observation.line();
        return name(network.surveyOf(index).name() + (line > 0 ? " line " + line : ""));
    }

    private static String length(double metres) {
        return decimal(metres, LENGTH_DECIMALS);
    }

    private static String decimal(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return "";
        }
        double digits = Math.rint(value * Math.pow(10, decimals));
        BigDecimal rounded = Math.abs(digits) < EXACT_DIGITS
                ? BigDecimal.valueOf((long) digits, decimals)
                : BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
        return rounded.stripTrailingZeros().toPlainString();
    }

    /** Three decimals could be read as a group of thousands, so a fourth follows. */
    private static String deviation(double value) {
        BigDecimal rounded = BigDecimal.valueOf(Double.isFinite(value) && value > 0 ? value : 1)
                .round(DEVIATION)
                .stripTrailingZeros();
        return rounded.toPlainString() + (rounded.scale() == 3 ? "0" : "");
    }

    static String name(String name) {
        boolean likeSetting = name.indexOf(':') >= 0 || name.indexOf('=') >= 0;
        return quoted(
                likeSetting || (!name.isEmpty() && UNSAFE_OPENINGS.indexOf(name.charAt(0)) >= 0) ? "'" + name : name);
    }

    static String quoted(String cell) {
        return cell.indexOf(',') >= 0 || cell.indexOf('"') >= 0 || cell.indexOf('\r') >= 0 || cell.indexOf('\n') >= 0
                ? "\"" + cell.replace("\"", "\"\"") + "\""
                : cell;
    }
}

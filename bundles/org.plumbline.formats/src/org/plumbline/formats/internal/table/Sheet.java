package org.plumbline.formats.internal.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Survey;

/** Takes the rows of one page: titles, comments and settings, headers, and the rows under them. */
final class Sheet {
    private final Page page;
    private final Loading loading;
    private final NetworkBuilder network;
    private final Spelling spelling;
    private final FileSettings settings;
    private final PointRows points;
    private final ObservationRows observations;
    private final RawRows raw;
    private final RowTally tally;
    private final Set<String> unitFaults = new HashSet<>();
    private @Nullable Columns table;

    Sheet(Page page, Loading loading, Spelling spelling, FileSettings settings) {
        this.page = page;
        this.loading = loading;
        this.spelling = spelling;
        this.settings = settings;
        network = loading.network();
        points = new PointRows(network, settings, FieldWork.of(loading));
        raw = new RawRows(loading);
        observations = new ObservationRows(network, settings.earth());
        tally = new RowTally(page.name(), network::report);
    }

    void read() throws IOException {
        int before = network.observationCount();
        page.rows(this::take, network::report);
        raw.finish(settings.isClockwise()).forEach(row -> guarded(() -> observations.take(row)));
        Columns last = table;
        if (last != null) {
            last.finish();
        }
        tally.finish(loading, last != null);
        settings.sheetEnded(
                page.name(),
                last != null,
                network.observationCount() > before || !raw.isEmpty(),
                observations.hasAngles());
    }

    private boolean take(int line, List<Cell> cells, int width, Map<Integer, Cell> merged) {
        Location place = new Location(page.name(), line);
        Columns columns = table;
        boolean isHeader = Header.isHeader(cells, columns == null ? null : columns.header());
        guarded(() -> {
            if (isHeader) {
                begin(cells, width, place);
                tally.used();
            } else if (settings.take(cells, columns != null, place) || isSeparatorHint(cells, columns)) {
                tally.used();
            } else if (columns == null) {
                tally.aboveHeader(line, cells);
            } else if (Comments.isComment(cells, columns.header(), spelling)) {
                tally.comment(line);
                if (columns.header().isObservations()
                        && spelling.isDeclared(cells.get(0).text())) {
                    columns.remark(TableMessages.NAME_LIKE_COMMENT.at(
                            place, Names.quoted(cells.get(0).text())));
                }
            } else if (columns.takeUnits(cells, place)) {
                tally.used();
            } else if (merged.isEmpty() && isLone(cells, columns.header())) {
                tally.lone(line, cells.get(cells.size() - 1).text());
            } else {
                Row row = new Row(
                        columns,
                        settings.converted().unguarded(columns.completed(cells, width, merged, place)),
                        place,
                        spelling,
                        network::report);
                if (columns.header().isRaw()) {
                    raw.take(row);
                } else if (columns.header().isObservations()) {
                    observations.take(row);
                } else {
                    points.take(row);
                }
                tally.used();
            }
        });
        return isHeader;
    }

    private void guarded(Runnable reading) {
        try {
            reading.run();
        } catch (AdjustmentException fault) {
            if (!List.of(CellMessages.UNKNOWN_UNIT.code(), GeodesyMessages.GRID_UNIT_MISSING.code())
                            .contains(fault.code())
                    || unitFaults.add(String.valueOf(fault.getMessage()))) {
                fault.diagnostics().forEach(network::report);
            }
        }
    }

    private static boolean isSeparatorHint(List<Cell> cells, @Nullable Columns columns) {
        return columns == null && cells.size() == 1 && cells.get(0).text().matches("(?i)sep=.?");
    }

    /** Among observations, a lone cell further right than the table's first column is more likely a row that lacks the rest. */
    private static boolean isLone(List<Cell> cells, Header header) {
        int last = cells.size() - 1;
        for (int i = 0; i < last; i++) {
            if (!cells.get(i).isEmpty()
                    || (header.isObservations() && !header.words(i).isEmpty())) {
                return false;
            }
        }
        return true;
    }

    private void begin(List<Cell> cells, int width, Location place) {
        Columns before = table;
        if (before == null) {
            network.survey(Survey.named(page.name()));
        } else {
            before.finish();
        }
        Header header = new Header(cells, settings.earth().crs().isPresent(), place, network::report);
        table = new Columns(header, width, place, spelling.separator(), network::report);
        if (header.namesCompassPoints()) {
            settings.northAndEast(place);
        }
    }
}

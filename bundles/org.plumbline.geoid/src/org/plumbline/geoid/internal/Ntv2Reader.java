package org.plumbline.geoid.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.Input;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.earth.Geoid;

/** NTv2 as AUSGeoid and DynAdjust use it: each node holds N, xi and eta. Longitudes and columns run to the west. */
@Component
public final class Ntv2Reader implements GeoidReader {
    /** In bytes: a name of eight and a value, or the four floats of a node. */
    private static final int RECORD = 16;

    /** The records in the file's header, and in each grid's. */
    private static final int HEADER = 11;

    private static final Map<String, Double> PER_DEGREE = Map.of("SECONDS", 3600.0, "MINUTES", 60.0, "DEGREES", 1.0);

    /** A file that leads to one of these shifts positions, which is what NTv2 was made for. */
    private static final Pattern HORIZONTAL =
            Pattern.compile("(?i)(GDA|NAD|ETR|WGS|ITRF|NZGD|RGF|SIRGAS|JGD|CH1903|CHTR|CSRS|HARN).*");

    @Override
    public String title() {
        return "NTv2";
    }

    @Override
    public boolean accepts(Input input) {
        return "NUM_OREC".equals(new String(input.head(RECORD / 2), StandardCharsets.US_ASCII));
    }

    @Override
    public Geoid read(Input input) {
        ByteBuffer bytes = ByteBuffer.wrap(input.head(Input.LARGEST));
        Location file = new Location(input.name(), 0);
        try {
            bytes.order(bytes.getInt(value(0)) == HEADER ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
            Double perDegree = PER_DEGREE.get(text(bytes, 3));
            if (bytes.getInt(value(0)) != HEADER || perDegree == null) {
                throw GeoidMessages.DAMAGED.refusalAt(file, "its header is not that of a binary NTv2 file");
            }
            String from = text(bytes, 5);
            String to = text(bytes, 6);
            double ownAxis = bytes.getDouble(value(7));
            double otherAxis = bytes.getDouble(value(9));
            if ((ownAxis > 0 && otherAxis > 0 && Math.abs(ownAxis - otherAxis) > 1)
                    || (!to.equals(from) && HORIZONTAL.matcher(to).matches())) {
                throw GeoidMessages.NO_GEOID.refusalAt(file, "shifts of position from " + from + " to " + to);
            }
            List<Lattice> lattices = new ArrayList<>();
            for (int grid = 0, record = HEADER; grid < bytes.getInt(value(2)); grid++) {
                int count = bytes.getInt(value(record + HEADER - 1));
                Lattice lattice = lattice(bytes, record, perDegree);
                if ((long) lattice.rows() * lattice.columns() != count
                        || (record + HEADER + (long) count) * RECORD > bytes.limit()) {
                    throw GeoidMessages.DAMAGED.refusalAt(
                            file, "a grid has fewer or more nodes than its header calls for");
                }
                lattices.add(lattice);
                record += HEADER + count;
            }
            return new GridGeoid(input.name(), lattices);
        } catch (IndexOutOfBoundsException cut) {
            throw GeoidMessages.DAMAGED.refusalAt(file, "it ends within its header");
        }
    }

    /** Where the value of a record begins. */
    private static int value(int record) {
        return record * RECORD + RECORD / 2;
    }

    private static String text(ByteBuffer bytes, int record) {
        byte[] letters = new byte[RECORD / 2];
        bytes.get(value(record), letters);
        return new String(letters, StandardCharsets.US_ASCII).split("\0", 2)[0].strip();
    }

    private static Lattice lattice(ByteBuffer bytes, int header, double perDegree) {
        IntToDoubleFunction degrees = field -> bytes.getDouble(value(header + 4 + field)) / perDegree;
        double south = degrees.applyAsDouble(0);
        double westward = degrees.applyAsDouble(3);
        double latitudeStep = degrees.applyAsDouble(4);
        double longitudeStep = degrees.applyAsDouble(5);
        int rows = (int) Math.rint((degrees.applyAsDouble(1) - south) / latitudeStep + 1);
        int columns = (int) Math.rint((westward - degrees.applyAsDouble(2)) / longitudeStep + 1);
        return new Lattice(south, -westward, latitudeStep, longitudeStep, rows, columns, 3, (row, column, band) -> {
            float stored = bytes.getFloat(
                    (header + HEADER + row * columns + columns - 1 - column) * RECORD + band * Float.BYTES);
            return band == 0 ? stored : stored * Unit.DEGREE.smallSize();
        });
    }
}

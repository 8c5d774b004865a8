package org.plumbline.geoid.internal;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.plumbline.formats.GeoidReader;
import org.plumbline.formats.Input;
import org.plumbline.model.Location;
import org.plumbline.network.earth.Geoid;

/** NOAA's GTX: a big-endian header, and then floats from the south-west, row by row. It has no signature. */
@Component
public final class GtxReader implements GeoidReader {
    /** In bytes: four doubles and two integers. */
    private static final int HEADER = 4 * Double.BYTES + 2 * Integer.BYTES;

    private static final float VOID = -88.8888f;

    @Override
    public String title() {
        return "GTX";
    }

    @Override
    public boolean accepts(Input input) {
        ByteBuffer head = ByteBuffer.wrap(input.head(HEADER));
        return input.name().toLowerCase(Locale.ROOT).endsWith(".gtx")
                || (head.limit() == HEADER && lattice(head).isPlausible());
    }

    @Override
    public Geoid read(Input input) {
        ByteBuffer bytes = ByteBuffer.wrap(input.head(Input.LARGEST));
        Location file = new Location(input.name(), 0);
        if (bytes.limit() < HEADER) {
            throw GeoidMessages.DAMAGED.refusalAt(file, "it ends within its header");
        }
        Lattice lattice = lattice(bytes);
        Geoid geoid = new GridGeoid(input.name(), List.of(lattice));
        long wanted = HEADER + (long) Float.BYTES * lattice.rows() * lattice.columns();
        if (bytes.limit() != wanted) {
            throw GeoidMessages.DAMAGED.refusalAt(
                    file, "it has " + bytes.limit() + " bytes, where its header calls for " + wanted);
        }
        return geoid;
    }

    private static Lattice lattice(ByteBuffer bytes) {
        int columns = bytes.getInt(HEADER - Integer.BYTES);
        return new Lattice(
                bytes.getDouble(0),
                bytes.getDouble(Double.BYTES),
                bytes.getDouble(2 * Double.BYTES),
                bytes.getDouble(3 * Double.BYTES),
                bytes.getInt(4 * Double.BYTES),
                columns,
                1,
                (row, column, band) -> {
                    float separation = bytes.getFloat(HEADER + Float.BYTES * (row * columns + column));
                    return separation == VOID ? Double.NaN : separation;
                });
    }
}

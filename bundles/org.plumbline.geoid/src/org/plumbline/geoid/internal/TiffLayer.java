package org.plumbline.geoid.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import mil.nga.tiff.FieldTagType;
import mil.nga.tiff.FileDirectory;
import mil.nga.tiff.ImageWindow;
import mil.nga.tiff.Rasters;
import mil.nga.tiff.TiffReader;
import mil.nga.tiff.util.TiffException;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.text.Numbers;

/** One image of a GeoTIFF file. It is decoded in blocks as they are needed, since a network covers little of a global geoid. */
final class TiffLayer implements Lattice.Nodes {
    /** The side of a block, which is also the usual tile's. */
    private static final int BLOCK = 256;

    /** More images than any geoid has grids. A file with more has a circular directory. */
    private static final int MOST_IMAGES = 10_000;

    /** In bytes: one entry of a directory. */
    private static final int ENTRY = 12;

    /** The GeoKey that says whether the image is geographic, which is its value 2. */
    private static final int MODEL_TYPE = 1024;

    /** The GeoKey that says whether the tie point is a node, which is its value 2, or the corner of a cell. */
    private static final int RASTER_TYPE = 1025;

    private static final Map<String, Double> UNITS = Map.of(
            "",
            1.0,
            "metre",
            1.0,
            "meter",
            1.0,
            "m",
            1.0,
            "mm",
            1e-3,
            "cm",
            1e-2,
            "us survey foot",
            1200.0 / 3937,
            "foot",
            0.3048,
            "ft",
            0.3048);

    private final FileDirectory image;
    private final Location file;
    private final int width;
    private final int height;
    private final String metadata;
    private final double scale;
    private final double offset;
    private final double absent;
    private final Map<Long, double[]> blocks = new ConcurrentHashMap<>();

    private TiffLayer(FileDirectory image, Location file) {
        this.image = image;
        this.file = file;
        width = image.getImageWidth().intValue();
        height = image.getImageHeight().intValue();
        metadata = text(FieldTagType.GDAL_METADATA);
        String type = item("TYPE").orElse("VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL");
        Double unit = UNITS.get(item("UNITTYPE").orElse("").toLowerCase(Locale.ROOT));
        if (!"VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL".equals(type) || unit == null) {
            throw GeoidMessages.NO_GEOID.refusalAt(
                    file, unit == null ? "figures in " + item("UNITTYPE").orElse("") : "a grid of the type " + type);
        }
        if (image.getBitsPerSample().get(0) <= Byte.SIZE) {
            throw GeoidMessages.NO_GEOID.refusalAt(file, "a picture");
        }
        // The library undoes a predictor in the machine's order of bytes, and would give wrong figures without a word.
        if (Objects.requireNonNullElse(image.getIntegerEntryValue(FieldTagType.Predictor), 1) != 1
                && !(image.getReader().getByteOrder().equals(ByteOrder.LITTLE_ENDIAN)
                        && ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN))) {
            throw GeoidMessages.DAMAGED.refusalAt(file, "it is big-endian and compressed with a predictor");
        }
        scale = unit * item("SCALE").map(Double::parseDouble).orElse(1.0);
        offset = unit * item("OFFSET").map(Double::parseDouble).orElse(0.0);
        absent = Numbers.parse(text(FieldTagType.GDAL_NODATA));
    }

    /** All grids of a file, without its overviews and masks. */
    static List<Lattice> in(byte[] bytes, Location file) {
        return guarded(file, () -> {
            requireEnd(bytes, file);
            return TiffReader.readTiff(bytes).getFileDirectories().stream()
                    .filter(image -> image.get(FieldTagType.NewSubfileType) == null
                            || (image.getNumberEntryValue(FieldTagType.NewSubfileType)
                                                    .intValue()
                                            & ~2)
                                    == 0)
                    .map(image -> new TiffLayer(image, file).lattice())
                    .toList();
        });
    }

    /** The library would follow a circular chain of directories until memory ends. */
    private static void requireEnd(byte[] bytes, Location file) {
        ByteBuffer buffer =
                ByteBuffer.wrap(bytes).order(bytes[0] == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        if (buffer.getShort(2) == '+') {
            throw GeoidMessages.DAMAGED.refusalAt(file, "it is a BigTIFF");
        }
        int images = 0;
        for (int next = buffer.getInt(4); next != 0; next = buffer.getInt(next + 2 + ENTRY * buffer.getChar(next))) {
            if (++images > MOST_IMAGES) {
                throw GeoidMessages.DAMAGED.refusalAt(file, "its list of images has no end");
            }
        }
    }

    /** The library reports a damaged file by whatever exception it runs into. */
    private static <T> T guarded(Location file, Supplier<T> work) {
        try {
            return work.get();
        } catch (AdjustmentException intended) {
            throw intended;
        } catch (RuntimeException failure) {
            AdjustmentException refusal = GeoidMessages.DAMAGED.refusalAt(
                    file,
                    failure instanceof TiffException
                            ? "the TIFF reader says: " + failure.getMessage()
                            : "it is cut off, or its directory is broken");
            refusal.initCause(failure);
            throw refusal;
        }
    }

    private Lattice lattice() {
        List<Double> steps = image.getModelPixelScale();
        List<Double> tie = image.getModelTiepoint();
        if (steps == null || tie == null || geoKey(MODEL_TYPE).orElse(2) != 2) {
            throw GeoidMessages.DAMAGED.refusalAt(file, "its header describes no grid of latitudes and longitudes");
        }
        double toNode = geoKey(RASTER_TYPE).orElse(1) == 2 ? 0 : 0.5;
        double firstRow = tie.get(4) - (toNode - tie.get(1)) * steps.get(1);
        boolean southward = steps.get(1) > 0;
        return new Lattice(
                southward ? firstRow - (height - 1) * steps.get(1) : firstRow,
                tie.get(3) + (toNode - tie.get(0)) * steps.get(0),
                Math.abs(steps.get(1)),
                steps.get(0),
                height,
                width,
                1,
                southward ? (row, column, band) -> at(height - 1 - row, column, band) : this);
    }

    private Optional<Integer> geoKey(int wanted) {
        List<Integer> keys =
                Objects.requireNonNullElse(image.getIntegerListEntryValue(FieldTagType.GeoKeyDirectory), List.of());
        return IntStream.range(1, keys.size() / 4)
                .filter(key -> keys.get(4 * key) == wanted)
                .mapToObj(key -> keys.get(4 * key + 3))
                .findFirst();
    }

    private String text(FieldTagType tag) {
        return image.get(tag) == null
                ? ""
                : Objects.requireNonNullElse(image.getStringEntryValue(tag), "").strip();
    }

    /** An item of GDAL's metadata, for the whole image or its first band. */
    private Optional<String> item(String name) {
        return Pattern.compile("<Item name=\"" + name + "\"([^>]*)>([^<]*)<")
                .matcher(metadata)
                .results()
                .filter(found -> !found.group(1).matches(".*sample=\"[1-9].*"))
                .map(found -> found.group(2).strip())
                .findFirst();
    }

    /** By the image's own rows. */
    @Override
    public double at(int row, int column, int band) {
        int top = row - row % BLOCK;
        int left = column - column % BLOCK;
        return blocks.computeIfAbsent((long) top * width + left, key -> guarded(file, () -> decode(top, left)))[
                (row - top) * BLOCK + column - left];
    }

    private double[] decode(int top, int left) {
        Rasters rasters;
        // All images of a file share one position in its bytes.
        synchronized (image.getReader()) {
            rasters = image.readRasters(
                    new ImageWindow(left, top, Math.min(width, left + BLOCK), Math.min(height, top + BLOCK)));
        }
        double[] block = new double[BLOCK * BLOCK];
        for (int row = 0; row < rasters.getHeight(); row++) {
            for (int column = 0; column < rasters.getWidth(); column++) {
                Number stored = rasters.getPixelSample(0, column, row);
                block[row * BLOCK + column] =
                        stored.floatValue() == (float) absent ? Double.NaN : offset + scale * stored.doubleValue();
            }
        }
        return block;
    }
}

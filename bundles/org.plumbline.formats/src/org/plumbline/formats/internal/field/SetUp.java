package org.plumbline.formats.internal.field;

import java.util.ArrayList;
import java.util.List;

/** The shots that share a station and an orientation of the circle. */
public final class SetUp {
    private final int line;
    private final List<Shot> shots = new ArrayList<>();
    private String station;
    private DataSheet sheet = DataSheet.EMPTY;
    private double orientation = Double.NaN;

    /** Takes an empty name for a station that has none. */
    public SetUp(String station, int line) {
        this.station = station;
        this.line = line;
    }

    public String station() {
        return station;
    }

    public void station(String name) {
        station = name;
    }

    public int line() {
        return line;
    }

    public List<Shot> shots() {
        return shots;
    }

    /** What the file says of its instrument. */
    public DataSheet sheet() {
        return sheet;
    }

    public void sheet(DataSheet stated) {
        sheet = stated;
    }

    /** What the recorder adds to the circle to get a bearing, or NaN. It only turns a network that nothing else turns. */
    public double orientation() {
        return orientation;
    }

    public void orientation(double radians) {
        orientation = radians;
    }
}

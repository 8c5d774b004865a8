package org.plumbline.dynadjust.internal;

import java.util.List;
import org.plumbline.model.Location;

/** A station as it is written. Its three coordinates are in the order of its type. */
record Station(String name, String constraints, String type, List<String> coordinates, String zone, Location place) {}

package org.plumbline.model.result;

/** What a column means to maps and charts, which draw any table that has the roles they need. */
public enum Role {
    /** Nothing special. */
    NONE,
    /** Rows with the larger absolute value deserve attention first. */
    URGENCY,
    /** A flag that marks a row: a rejected observation, a moving point, a significant test. */
    ALARM,
    /** How well the others check an observation, from 0 to 1. */
    CONTROL,
    /** A factor for a chart with error bars, in which 1 means "as stated". */
    FACTOR,
    /** The standard deviation of the {@link #FACTOR}. */
    FACTOR_DEVIATION,
    /** The time of a row in a point's series. */
    TIME,
    /** The x part of a point's velocity or, beside a {@link #TIME}, of its displacement. */
    X,
    /** The y part. */
    Y,
    /** The z part. */
    Z,
    /** The standard deviation of {@link #X}. */
    X_DEVIATION,
    /** The standard deviation of {@link #Y}. */
    Y_DEVIATION,
    /** The standard deviation of {@link #Z}. */
    Z_DEVIATION,
    /** The major half axis of an ellipse. */
    MAJOR,
    /** Its minor half axis. */
    MINOR,
    /** The direction of its major axis, from +x towards +y. */
    DIRECTION,
    /** The x part of the fitted course, beside a displacement. */
    X_COURSE,
    /** Its y part. */
    Y_COURSE,
    /** Its z part. */
    Z_COURSE,
    /** A figure that the length of a displacement must not exceed. */
    LIMIT,
    /** A cause of movement, beside a {@link #TIME} in a table that is of no point. */
    REGRESSOR,
    /** A point's place in a further system of coordinates, which reports show in a table apart. */
    GEODETIC,
    /** The years over which a point's residuals are averaged, in a table that has a column "axis" with x, y or z. */
    AVERAGING_TIME,
    /** How far those means scatter from one to the next, as Allan's deviation. */
    SCATTER,
    /** What the fitted noise would give for that. */
    FITTED_SCATTER,
    /** What its white part alone would give. */
    WHITE_SCATTER
}

package org.plumbline.network;

/** The part that a point's position, or its height, plays. */
public enum Status {
    /** It takes no part. */
    UNUSED,
    /** It is unknown. */
    ADJUSTED,
    /** It is unknown, and in a free network it helps to define the datum. */
    CONSTRAINED,
    /** It is known. */
    FIXED
}

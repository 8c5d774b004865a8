package org.plumbline.model.internal;

/** What every output says of its maker. */
public final class Product {
    /** A check keeps it equal to the version in the build. */
    public static final String VERSION = "1.0.0";

    private Product() {}
}

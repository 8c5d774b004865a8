package org.plumbline.robust;

/** What the statistics are divided by (B5). */
public enum Scale {
    /** 1: the stated deviations are trusted. */
    KNOWN,
    /** The root of the variance factor, as published. Gross errors inflate it, and so hide themselves. */
    POSTERIOR,
    /** The median of the standardised residuals' sizes, times 1.4826. */
    MAD
}

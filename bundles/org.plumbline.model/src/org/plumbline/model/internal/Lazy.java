package org.plumbline.model.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is computed once, on first use, by whichever thread comes first. */
public final class Lazy<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public Lazy(Supplier<T> source) {
        this.source = source;
    }

    public T get() {
        T known = value;
        if (known != null) {
            return known;
        }
        // No lock: the source runs parallel loops, and a worker that waited here could be one that they need.
        T computed = source.get();
        value = computed;
        return computed;
    }
}

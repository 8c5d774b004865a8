package org.plumbline.model.internal;

import java.util.List;

/** A detail of a result whose computed values were corrected: the ids of the estimators that did it. */
public record Correctors(List<String> ids) {}

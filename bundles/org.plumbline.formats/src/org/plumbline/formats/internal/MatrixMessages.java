package org.plumbline.formats.internal;

import org.osgi.service.component.annotations.Component;
import org.plumbline.model.message.Message;
import org.plumbline.model.message.MessageCatalogue;

/** What is said of a model that is given as matrices. */
@Component
public final class MatrixMessages implements MessageCatalogue {
    public static final Message NOT_JSON = Message.error(
            "malformed",
            "this is not well-formed JSON: {fault}; correct it here or just before",
            "The file is not valid JSON, or a field does not hold what a matrix model needs there.",
            "Correct it at the line that is named, or just before. The manual's page on formats lists the fields.");

    public static final Message UNEXPECTED = NOT_JSON.withText("expected {content} here");

    public static final Message UNKNOWN_FIELD =
            NOT_JSON.withText("the field {name} is unknown.{suggestion} Known are: {fields}");

    public static final Message UNUSABLE_NUMBER =
            NOT_JSON.withText("{text} is not a usable number; write one without quotes, below 1e100");

    public static final Message INDEX_OUT_OF_RANGE =
            NOT_JSON.withText("{index} is out of range; use a whole number from 0 to {largest}");

    public static final Message RAGGED_ROW = NOT_JSON.withText(
            "this row has another length than the first, which has {count} values; give all rows the same length");

    public static final Message TOO_SPARSE =
            NOT_JSON.withText("this matrix has far more rows or columns than entries; check 'rows' and 'columns'");

    public static final Message WRONG_ENTRY = NOT_JSON.withText("each entry must be [row, column, value]");

    public static final Message TEXT_AFTER_MODEL = NOT_JSON.withText("there is more text after the model; remove it");

    public static final Message NEWER_VERSION =
            NOT_JSON.withText("this program reads version {version} of the format; get a newer Plumbline");

    public static final Message COMPONENT_WITHOUT_MATRIX =
            NOT_JSON.withText("component {name} has no Q; give its matrix or its diagonal");

    public static final Message COMPONENT_TWICE = NOT_JSON.withText("two components are called {name}; rename one");

    public static final Message TOO_LARGE = Message.error(
            "too-large",
            "this is beyond the limits of {depth} levels of nesting, {text length} characters in a text and {number length} in a number; check that this is the right file",
            "The file nests more deeply, or has a longer text or number, than any model needs.",
            "Check that this is the right file.");

    public static final Message INCONSISTENT_MODEL = Message.error(
            "inconsistent-model",
            "{objection}; correct the matrices",
            "The matrices and vectors do not fit together, as when A and f have different numbers of rows.",
            "Correct the one that the message names.");

    @Override
    public String title() {
        return "Matrices in JSON";
    }
}

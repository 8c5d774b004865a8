package org.plumbline.formats;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.formats.internal.Quoting;
import org.plumbline.model.text.Numbers;

/** An exclusion in a saved set-up: its last number, then its facts as {@code name=value}. */
final class ExclusionText {
    private static final Pattern FIELD = Pattern.compile(" +(\\w+)=(\"(?:[^\"\\\\]|\\\\.)*+\"|[^\" ]+)");
    private static final List<String> FIELDS =
            List.of("kind", "from", "backsight", "to", "value", "time", "twin", "between");

    private ExclusionText() {}

    static String format(Exclusion exclusion) {
        Exclusion.Facts facts = exclusion.facts();
        List<String> values = List.of(
                facts.kind(),
                facts.from(),
                facts.backsight(),
                facts.to(),
                facts.value(),
                facts.time(),
                exclusion.twins() == 1 ? "" : exclusion.twin() + "/" + exclusion.twins(),
                exclusion.before() + "/" + exclusion.after());
        return exclusion.number()
                + IntStream.range(0, values.size())
                        .filter(i -> !values.get(i).isEmpty())
                        .mapToObj(i -> " " + FIELDS.get(i) + "=" + Quoting.word(values.get(i)))
                        .collect(Collectors.joining());
    }

    /** Throws an {@link IllegalArgumentException} with the cause. */
    static Exclusion parse(String text, int file) {
        String number = text.split(" ", 2)[0];
        Map<String, String> fields = new HashMap<>();
        Matcher field = FIELD.matcher(text);
        for (int at = number.length(); at < text.length(); at = field.end()) {
            if (!field.region(at, text.length()).lookingAt() || !FIELDS.contains(field.group(1))) {
                throw new IllegalArgumentException("its fields are " + String.join(", ", FIELDS));
            }
            fields.put(field.group(1), Quoting.plain(field.group(2)));
        }
        String[] twin = fields.getOrDefault("twin", "1/1").split("/", -1);
        String[] between = fields.getOrDefault("between", "?/?").split("/", -1);
        if (twin.length != 2
                || between.length != 2
                || Integer.parseInt(twin[0]) < 1
                || Integer.parseInt(twin[0]) > Integer.parseInt(twin[1])) {
            throw new IllegalArgumentException("twin or between has been changed; restore it");
        }
        UnaryOperator<String> name = key -> fields.getOrDefault(key, "");
        return new Exclusion(
                Integer.parseInt(number),
                new Exclusion.Facts(
                        file,
                        name.apply("kind"),
                        name.apply("from"),
                        name.apply("backsight"),
                        name.apply("to"),
                        Exclusion.Facts.digits(Numbers.parse(name.apply("value"))),
                        Exclusion.Facts.digits(Numbers.parse(name.apply("time")))),
                Integer.parseInt(twin[0]),
                Integer.parseInt(twin[1]),
                between[0],
                between[1]);
    }
}

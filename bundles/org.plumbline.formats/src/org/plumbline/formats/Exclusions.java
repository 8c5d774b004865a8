package org.plumbline.formats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.formats.internal.FileMessages;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Location;
import org.plumbline.model.result.Result;
import org.plumbline.model.text.Words;

/**
 * What the excluded observations of a {@link Setup} are, so that they are found again after their files have been
 * edited. It is immutable, and only passed from one set-up to another.
 */
public final class Exclusions {
    static final Exclusions NONE = new Exclusions(List.of(), Set.of(), Location.NOWHERE, null);

    private final List<Exclusion> identified;
    /** These mean whatever has them in the next run. */
    private final Set<Integer> bare;
    /** Where a saved set-up first gives a bare number. */
    private final Location bareSaved;
    /** The run whose numbers these are, by which further numbers are identified at once. */
    private final @Nullable Numbering numbering;

    Exclusions(List<Exclusion> identified, Set<Integer> bare, Location bareSaved, @Nullable Numbering numbering) {
        this.identified = identified.stream()
                .sorted(Comparator.comparingInt(Exclusion::number))
                .toList();
        this.bare = Collections.unmodifiableSet(new TreeSet<>(bare));
        this.bareSaved = bareSaved;
        this.numbering = numbering;
    }

    List<Exclusion> identified() {
        return identified;
    }

    Set<Integer> bare() {
        return bare;
    }

    Set<Integer> numbers() {
        return Stream.concat(bare.stream(), identified.stream().map(Exclusion::number))
                .collect(Collectors.toSet());
    }

    Exclusions plus(Set<Integer> numbers) {
        Set<Integer> more = new HashSet<>(bare);
        more.addAll(numbers);
        return new Exclusions(identified, more, bareSaved, numbering);
    }

    Exclusions exactly(Set<Integer> numbers) {
        Set<Integer> added = new HashSet<>(numbers);
        added.removeAll(numbers());
        List<Exclusion> kept = new ArrayList<>(identified);
        kept.removeIf(exclusion -> !numbers.contains(exclusion.number()));
        Numbering known = numbering;
        if (known != null) {
            kept.addAll(known.identify(added.stream().filter(known::has).toList()));
            added.removeIf(known::has);
        }
        bare.stream().filter(numbers::contains).forEach(added::add);
        return new Exclusions(kept, added, bareSaved, numbering);
    }

    /** The warning that a saved set-up earns by giving bare numbers, as all of version 1 do. */
    Optional<Diagnostic> doubt() {
        return bare.isEmpty() || bareSaved.equals(Location.NOWHERE)
                ? Optional.empty()
                : Optional.of(FileMessages.EXCLUSION_BY_NUMBER.at(bareSaved));
    }

    /** The same exclusions in a new run. One that is not found for certain is dropped with a warning. */
    Exclusions foundIn(Numbering now, List<Result.Source> files, Consumer<Diagnostic> messages) {
        Map<Exclusion.Facts, List<Integer>> candidates =
                now.find(identified.stream().map(Exclusion::facts).toList());
        Set<Integer> found = new HashSet<>();
        for (Exclusion exclusion : identified) {
            List<Integer> twins = candidates.getOrDefault(exclusion.facts(), List.of());
            if (now.choose(exclusion, twins).filter(found::add).isEmpty()) {
                int file = Math.min(exclusion.facts().file(), files.size() - 1);
                messages.accept(unmatched(exclusion, twins, files.get(file).name()));
            }
        }
        return new Exclusions(List.of(), Set.of(), Location.NOWHERE, now)
                .exactly(Stream.concat(found.stream(), bare.stream()).collect(Collectors.toSet()));
    }

    private static Diagnostic unmatched(Exclusion exclusion, List<Integer> twins, String file) {
        return FileMessages.EXCLUSION_UNMATCHED.at(
                new Location(file, 0),
                exclusion.facts(),
                exclusion.number(),
                twins.isEmpty()
                        ? "this file has no such observation with the same value and date"
                        : "the same reading stands as no. "
                                + Words.list(twins.stream().map(String::valueOf).toList())
                                + ", among other observations than before");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Exclusions those && identified.equals(those.identified) && bare.equals(those.bare);
    }

    @Override
    public int hashCode() {
        return Objects.hash(identified, bare);
    }

    @Override
    public String toString() {
        return identified.stream().map(Exclusion::facts).toList().toString();
    }
}

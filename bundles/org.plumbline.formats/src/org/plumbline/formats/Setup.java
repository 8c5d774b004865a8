package org.plumbline.formats;

import java.nio.file.Path;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.plumbline.model.AdjustmentException;

/**
 * All that decides a run. It can be saved as a small text file.
 *
 * <p>A number says which observation it means only as long as the files stay the same. So save the set-up that a result
 * gives as {@code result.detail(Setup.class)}: it also knows what each excluded observation is.
 *
 * @param files the inputs
 * @param epochs a decimal year or a date for each file, where an empty one leaves the file's own; or none at all
 * @param estimators the options of each chosen estimator, by its id
 * @param excluded the numbers that the observations which are switched off had when they were last seen
 * @param encoding the name of the character set of the text files that do not state their own; empty to detect it
 * @param exclusions what the excluded observations are, as far as that is known
 * @param earth the CRS, the geoid and the nuisances, as they are written; none is blank
 * @param field the data sheet and the other options for field files, likewise
 */
public record Setup(
        List<Path> files,
        List<String> epochs,
        Map<String, Map<String, String>> estimators,
        Set<Integer> excluded,
        String encoding,
        Exclusions exclusions,
        Map<EarthOption, String> earth,
        Map<FieldOption, String> field) {

    /** The ending of a saved set-up's name. */
    public static final String EXTENSION = ".plumbline";

    /** Copies everything, in a fixed order. */
    public Setup {
        files = List.copyOf(files);
        epochs = List.copyOf(epochs);
        Map<String, Map<String, String>> sorted = new TreeMap<>();
        estimators.forEach((id, options) -> sorted.put(id, Collections.unmodifiableMap(new TreeMap<>(options))));
        estimators = Collections.unmodifiableMap(sorted);
        excluded = Collections.unmodifiableSet(new TreeSet<>(excluded));
        exclusions = exclusions.exactly(excluded);
        Map<EarthOption, String> stated = new EnumMap<>(EarthOption.class);
        stated.putAll(earth);
        stated.values().removeIf(String::isBlank);
        earth = Collections.unmodifiableMap(stated);
        Map<FieldOption, String> chosen = new EnumMap<>(FieldOption.class);
        chosen.putAll(field);
        chosen.values().removeIf(String::isBlank);
        field = Collections.unmodifiableMap(chosen);
    }

    /** A set-up that leaves field files to their defaults. */
    public Setup(
            List<Path> files,
            List<String> epochs,
            Map<String, Map<String, String>> estimators,
            Set<Integer> excluded,
            String encoding,
            Exclusions exclusions,
            Map<EarthOption, String> earth) {
        this(files, epochs, estimators, excluded, encoding, exclusions, earth, Map.of());
    }

    /** A set-up that leaves the Earth to its files. */
    public Setup(
            List<Path> files,
            List<String> epochs,
            Map<String, Map<String, String>> estimators,
            Set<Integer> excluded,
            String encoding,
            Exclusions exclusions) {
        this(files, epochs, estimators, excluded, encoding, exclusions, Map.of());
    }

    /** A set-up that detects encodings, and knows its excluded observations by their numbers alone. */
    public Setup(
            List<Path> files, List<String> epochs, Map<String, Map<String, String>> estimators, Set<Integer> excluded) {
        this(files, epochs, estimators, excluded, "", Exclusions.NONE, Map.of());
    }

    /** A plain adjustment of some files. */
    public static Setup of(Path... files) {
        return new Setup(List.of(files), List.of(), Map.of(), Set.of());
    }

    /**
     * Opens a saved set-up of any version so far. Its files are found from its own folder.
     *
     * @throws AdjustmentException if it cannot be read
     */
    public static Setup load(Path file) {
        return SetupText.parse(Input.of(file), file);
    }

    /** The text to save in the given file, with the inputs named relative to it. */
    public String toText(Path file) {
        return SetupText.format(this, file);
    }

    /** A copy with an estimator, whose given options are added to any that it has. */
    public Setup with(String id, Map<String, String> options) {
        Map<String, Map<String, String>> more = new HashMap<>(estimators);
        Map<String, String> merged = new HashMap<>(estimators.getOrDefault(id, Map.of()));
        merged.putAll(options);
        more.put(id, merged);
        return withEstimators(more);
    }

    /** A copy with these estimators, at their defaults unless they have options already. */
    public Setup with(String... ids) {
        Setup setup = this;
        for (String id : ids) {
            setup = setup.with(id, Map.of());
        }
        return setup;
    }

    /** A copy with exactly these estimators and options. */
    public Setup withEstimators(Map<String, Map<String, String>> others) {
        return new Setup(files, epochs, others, excluded, encoding, exclusions, earth, field);
    }

    /** A copy with an option about the Earth. A blank value leaves the matter to the files. */
    public Setup with(EarthOption option, String value) {
        Map<EarthOption, String> more = new HashMap<>(earth);
        more.put(option, value);
        return new Setup(files, epochs, estimators, excluded, encoding, exclusions, more, field);
    }

    /** A copy with an option about field files. A blank value leaves the matter to the files and the defaults. */
    public Setup with(FieldOption option, String value) {
        Map<FieldOption, String> more = new HashMap<>(field);
        more.put(option, value);
        return new Setup(files, epochs, estimators, excluded, encoding, exclusions, earth, more);
    }

    /** A copy with other files, which hold the same observations. */
    public Setup withFiles(List<Path> others) {
        return new Setup(others, epochs, estimators, excluded, encoding, exclusions, earth, field);
    }

    /** A copy with other epochs. */
    public Setup withEpochs(List<String> others) {
        return new Setup(files, others, estimators, excluded, encoding, exclusions, earth, field);
    }

    /** A copy that reads text in a character set such as {@code GBK} or {@code windows-1250}. */
    public Setup withEncoding(String name) {
        return new Setup(files, epochs, estimators, excluded, name, exclusions, earth, field);
    }

    /** A copy in which exactly these observations are switched off. Those that were so already stay what they are. */
    public Setup withExcluded(Set<Integer> numbers) {
        return new Setup(files, epochs, estimators, numbers, encoding, exclusions, earth, field);
    }

    /** A copy that also switches off whatever has these numbers in the next run. */
    public Setup alsoExcluding(Set<Integer> numbers) {
        return withExclusions(exclusions.plus(numbers));
    }

    /** A copy with the exclusions of another set-up of the same files. */
    public Setup withExclusions(Exclusions others) {
        return new Setup(files, epochs, estimators, others.numbers(), encoding, others, earth, field);
    }
}

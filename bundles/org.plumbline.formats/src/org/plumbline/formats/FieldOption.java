package org.plumbline.formats;

/**
 * What a set-up can say about field files. Each comes before what the files state. Where a value has several items, semicolons separate
 * them, and a standard deviation may be for one file or instrument alone: {@code 2mm+2ppm; day2.gsi=1mm+1ppm}.
 */
public enum FieldOption {
    /** Of a direction in both faces, and of the other angles unless they have their own. */
    STDEV_ANGLE(
            "stdev-angle",
            "Angles",
            "ANGLE",
            "The accuracy of the angles as the data sheet gives it, such as 1arcsec or 0.3mgon. The default is 3arcsec."),
    /** Of a zenith angle in both faces. */
    STDEV_ZENITH("stdev-zenith", "Zenith angles", "ANGLE", "That of the zenith angles, if it differs."),
    /** Of a distance, as a constant and a proportional part. */
    STDEV_DISTANCE("stdev-distance", "Distances", "MM+PPM", "That of the distances. The default is 2mm+2ppm."),
    /** Of the centring over a mark. */
    STDEV_CENTRING(
            "stdev-centring",
            "Centring",
            "LENGTH",
            "That of the centring, by default 1mm. 0.5mm/3mm is for the instrument and then the target."),
    /** Of the height of an instrument or a target. */
    STDEV_HEIGHT(
            "stdev-height", "Heights", "LENGTH", "That of the heights of instrument and target. The default is 1mm."),
    /** Of one kilometre that is levelled one way. */
    STDEV_LEVELLING(
            "stdev-levelling",
            "Levelling",
            "LENGTH",
            "That of one kilometre of levels, run one way. The default is 1mm."),
    /** Pairs of names, as the result has them. */
    SAME_POINT(
            "same-point",
            "Same points",
            "NAME=NAME",
            "Declares two names to be one point, as in 1087=103. P@2=P undoes the split of a name."),
    /** One of auto, hold, place and ignore. */
    STORED_POINTS(
            "stored-points",
            "Stored points",
            "USE",
            "What keyed-in coordinates do: auto holds those that fit well, hold also those that fit roughly, place only places the network, and ignore does nothing."),
    /** Either us or international. */
    FOOT("foot", "Foot", "WHICH", "The foot of files that do not say which they use: us or international."),
    /** Inline options, or lines of a project file. */
    STARNET(
            "starnet",
            "STAR*NET options",
            "OPTION",
            "A setting of the STAR*NET project, such as '.UNITS FeetUS' or 'direction_std_err 1.5'.");

    private final String key;
    private final String title;
    private final String valueName;
    private final String help;

    FieldOption(String key, String title, String valueName, String help) {
        this.key = key;
        this.title = title;
        this.valueName = valueName;
        this.help = help;
    }

    /** Its name as a flag and in a saved set-up. */
    public String key() {
        return key;
    }

    /** Its label for people. */
    public String title() {
        return title;
    }

    /** A word that stands for its value in the help. */
    public String valueName() {
        return valueName;
    }

    /** What it does, in full sentences. */
    public String help() {
        return help;
    }
}

package org.plumbline.formats;

import java.util.Optional;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Nuisance;

/** What a set-up can say about the Earth and about systematic effects. Each comes before what the files state. */
public enum EarthOption {
    /** An EPSG code, a frame's name or a PROJ string, perhaps with {@code @} and an epoch. */
    CRS(
            "crs",
            "CRS",
            "CODE",
            "The CRS of files that state none, and the grid of the results: an EPSG code such as EPSG:25832, a frame such as ITRF2014@2020.5, or a PROJ string."),
    /** The path of a geoid model. */
    GEOID("geoid", "Geoid", "FILE", "A geoid: a grid in GTX, NTv2 or GeoTIFF, or DynAdjust's list of stations."),
    /** See {@link Nuisance#parse}. Here and in the next four, semicolons separate the values for groups: {@code 0.13; TS16=estimate}. */
    REFRACTION(
            "refraction",
            "Refraction",
            "VALUE",
            "The coefficient of refraction, such as 0.13. Without a CRS it curves the Earth under local coordinates."),
    /** The scale of terrestrial distances. */
    SCALE("scale", "Scale", "VALUE", "How much too long distances are measured, such as 12ppm."),
    /** Their additive constant. */
    CONSTANT("constant", "Constant", "VALUE", "What every measured distance has too much, such as 34.4mm."),
    /** The scale of vectors. */
    VECTOR_SCALE("vector-scale", "Vector scale", "VALUE", "How much too long vectors are, such as 1.5ppm."),
    /** Their turn. */
    VECTOR_TURN(
            "vector-turn",
            "Vector turn",
            "VALUE",
            "How vectors are turned about north, east and up, such as '0.1 0 -0.3 arcsec'."),
    /** See {@link NetworkBuilder#plate}. */
    PLATE(
            "plate",
            "Plate",
            "NAME",
            "The tectonic plate that carries GNSS observations to the epoch of a global CRS, such as Eurasia."),
    /** See {@link NetworkBuilder#projectionHeight}. */
    PROJECTION_HEIGHT(
            "projection-height",
            "Projection height",
            "METRES",
            "The height at which local x and y are true to scale on a curved Earth; by default the mean fixed height.");

    private final String key;
    private final String title;
    private final String valueName;
    private final String help;

    EarthOption(String key, String title, String valueName, String help) {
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

    /** The effect that it states, if it is a nuisance. */
    public Optional<Nuisance.Effect> effect() {
        return Nuisance.Effect.labelled(key.replace('-', ' '));
    }
}

package org.plumbline.formats.internal.table;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** The names that people give their columns. Each entry is our name for a column, then its synonyms. */
final class Vocabulary {
    /** These mean one thing wherever they stand, so two of them for one column are a fault. */
    private static final Map<String, String> FIRM = synonyms(
            "point=id,name,point id,point name",
            "role=status,position role",
            "height role=z role",
            "x",
            "y",
            "z=height,h,elevation",
            "north=northing",
            "east=easting",
            "sx",
            "sy",
            "sz",
            "from=station",
            "to=target,foresight",
            "backsight=bs",
            "set",
            "date=epoch",
            "time",
            "group",
            "label",
            "variance terms",
            "switched off",
            "instrument height=from height,from dh",
            "target height=to height,to dh",
            "kind=type",
            "value=val",
            "unit=value unit",
            "stdev=sigma,sd,std dev,standard deviation",
            "stdev unit",
            "direction=hz",
            "angle",
            "azimuth",
            "distance=horizontal distance",
            "s distance=slope distance",
            "z angle=zenith angle,zenith",
            "dh=height difference",
            "dx",
            "dy",
            "dz",
            "length",
            "stdev per km",
            "cxx",
            "cxy",
            "cxz",
            "cyy",
            "cyz",
            "czz",
            "note=notes,remark,remarks,comment,comments,description");

    /** These count only where there is a CRS, and then come before all others. */
    private static final Map<String, String> GEODETIC = synonyms(
            "latitude=lat,φ,phi,geodetic latitude",
            "longitude=lon,long,lng,λ,lambda,geodetic longitude",
            "ellipsoidal height=ellipsoid height,ellipsoidal,ell height,ellip height,ell h,h ell,hell,hae,height above ellipsoid",
            "geoid=geoid height,geoid separation,separation,undulation,geoid undulation",
            "xi=ξ",
            "eta=η",
            "geocentric x=x geocentric,ecef x,x ecef",
            "geocentric y=y geocentric,ecef y,y ecef",
            "geocentric z=z geocentric,ecef z,z ecef",
            "frame=reference frame");

    private static final String POINT_NAMES =
            "pt,pnt,pid,pt id,pt no,pt name,point no,point nr,point number,point #,pt #,mark,benchmark,bm";
    private static final String DEVIATIONS = "stdev=std,stddev,st dev,std deviation,std error,standard error,σ";
    private static final String NOTES = "note=code,desc,feature code,point code,weather,observer";

    /** The shorter and rarer names count only where no firm one stands for the same column. */
    private static final Map<String, String> OF_POINTS = synonyms(
            "point=station,stn,station name,station id,no,nr,number,p," + POINT_NAMES,
            "role=type,fix,fixity,constraint",
            "north=n,northings",
            "east=e,eastings",
            "z=elev,el,ht,rl,reduced level,altitude,alt,orthometric height",
            "north stdev=sn",
            "east stdev=se",
            "sz=sh",
            DEVIATIONS,
            NOTES);

    private static final Map<String, String> OF_OBSERVATIONS = synonyms(
            "from=stn,sta,at,occ,occupied,occupied point,standpoint,setup,set up,station id,station name,station no,"
                    + "from point,from pt,from station,from id,start",
            "to=tgt,fs,fore sight,target id,target name,target no,target point,to point,to pt,to station,to id,end",
            "backsight=back sight,bs point",
            "direction=dir,ha,hcr,hz angle,hz direction,h angle,horz angle,horiz angle,horizontal angle,horizontal direction,"
                    + "horizontal circle",
            "azimuth=az,azi,bearing",
            "z angle=v,va,vz,za,zd,zen,vcr,v angle,vert angle,vertical angle,zenith distance",
            "distance=hd,dist,hdist,h dist,hz dist,hor dist,horz dist,horiz dist,horizontal dist",
            "s distance=sdist,s dist,slope,slope dist,slant distance",
            "dh=δh,∆h,delta h,diff h,height diff,elev diff,elevation difference,level difference",
            "instrument height=hi,h i,ih,instr ht,inst height,inst ht,instr height,instrument ht,height of instrument,station height",
            "target height=ht,h t,th,tgt ht,prism ht,hr,rh,target ht,tgt height,reflector height,prism height,rod height,pole height,"
                    + "height of target",
            "length=run length,section length,line length",
            "set=set no",
            DEVIATIONS,
            NOTES);

    private static final List<String> DEVIATION_WORDS = List.of(
            "standard deviation",
            "std deviation",
            "std error",
            "std dev",
            "st dev",
            "stddev",
            "stdev",
            "sigma",
            "std",
            "sd",
            "σ");

    private static final Pattern GAPS = Pattern.compile("[-_. ]+");

    private Vocabulary() {}

    /** In lower case, with single blanks in place of hyphens, dots and underscores. */
    static String plain(String written) {
        return GAPS.matcher(written.toLowerCase(Locale.ROOT)).replaceAll(" ").strip();
    }

    static Set<String> firmWords() {
        return new TreeSet<>(FIRM.keySet());
    }

    /** Our name for plain words, or empty. */
    static String firm(String words) {
        return named(words, subject -> FIRM.getOrDefault(subject, ""));
    }

    /** Our name for plain words that need a CRS, or empty. A deviation of a position or of a height is in metres along the local axes. */
    static String geodetic(String words) {
        return switch (named(words, subject -> GEODETIC.getOrDefault(subject, ""))) {
            case "latitude stdev", "geocentric x stdev" -> "sx";
            case "longitude stdev", "geocentric y stdev" -> "sy";
            case "ellipsoidal height stdev", "geocentric z stdev" -> "sz";
            default -> GEODETIC.getOrDefault(words, "");
        };
    }

    /** The same with the rarer names too, which differ between the two kinds of table. */
    static String loose(String words, boolean observations) {
        Map<String, String> rarer = observations ? OF_OBSERVATIONS : OF_POINTS;
        // As the subject of a deviation, SD can only be the slope distance.
        return named(
                words,
                subject -> "sd".equals(subject) && !subject.equals(words)
                        ? "s distance"
                        : rarer.getOrDefault(subject, FIRM.getOrDefault(subject, "")));
    }

    /** The kind of observation that a cell names, as the name of its column. */
    static String kind(String written) {
        String words = plain(written);
        return "sd".equals(words) ? "s distance" : "geodetic azimuth".equals(words) ? words : loose(words, true);
    }

    private static String named(String words, UnaryOperator<String> lookUp) {
        if (!lookUp.apply(words).isEmpty()) {
            return lookUp.apply(words);
        }
        if (words.indexOf(' ') < 0 && !words.contains("σ")) {
            return "";
        }
        for (String deviation : DEVIATION_WORDS) {
            String gap = "σ".equals(deviation) ? "" : " ";
            String subject = words.endsWith(gap + deviation)
                    ? words.substring(0, words.length() - deviation.length())
                    : words.startsWith(deviation + gap) ? words.substring(deviation.length()) : "";
            String measured = lookUp.apply(subject.strip());
            if (!measured.isEmpty() && !"stdev".equals(measured)) {
                return measured.matches("d?[xyz]") ? "s" + measured.replace("d", "") : measured + " stdev";
            }
        }
        return "";
    }

    private static Map<String, String> synonyms(String... entries) {
        Map<String, String> byWord = new HashMap<>();
        for (String entry : entries) {
            String[] words = entry.split("[=,]", -1);
            for (String word : words) {
                byWord.put(word, words[0]);
            }
        }
        return byWord;
    }
}

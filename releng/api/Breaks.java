package org.plumbline.releng;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiHasAccessModifier;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javassist.CtMember;

/** Lists what japicmp finds that would break a program written against the release, in binary or in source. */
public final class Breaks {
    /** Third parties implement these, so a new abstract method would break them. */
    private static final Set<String> IMPLEMENTED = Set.of(
            "Estimator",
            "Analysis",
            "Problem",
            "Catalogue",
            "Progress",
            "Loss",
            "InputReader",
            "Correction",
            "Cause",
            "MessageCatalogue",
            "ResultWriter",
            "Destination",
            "EntryVisitor",
            "EstimatorContract");

    private static final Set<JApiCompatibilityChangeType> NEW_ABSTRACT_METHOD = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_TO_CLASS,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_SUPERCLASS,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE);

    private final List<String> found = new ArrayList<>();

    private Breaks() {}

    /** Takes the released and the present API, each as the common name of a .jar and a list of .packages. */
    public static void main(String[] arguments) throws IOException {
        List<String> released = Files.readAllLines(Path.of(arguments[0] + ".packages"));
        List<String> present = Files.readAllLines(Path.of(arguments[1] + ".packages"));
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        List<JApiClass> compared =
                new JarArchiveComparator(options).compare(archive(arguments[0]), archive(arguments[1]));
        List<JApiClass> types = visible(compared)
                .filter(type -> type.getChangeStatus() != JApiChangeStatus.NEW)
                .filter(type -> released.contains(type.getFullyQualifiedName().replaceAll("\\.[^.]*$", "")))
                .toList();

        Breaks breaks = new Breaks();
        released.stream()
                .filter(name -> !present.contains(name))
                .forEach(name -> breaks.found.add(name + " is no longer exported"));
        IMPLEMENTED.stream()
                .filter(name ->
                        visible(compared).noneMatch(type -> simpleName(type).equals(name)))
                .forEach(name -> breaks.found.add(name + " is no type of the API"));
        types.forEach(breaks::judge);
        if (!breaks.found.isEmpty()) {
            breaks.found.forEach(line -> System.err.println("[ERROR] This breaks the released API: " + line));
            System.exit(1);
        }
        System.out.println(
                "[INFO] The " + types.size() + " released types in " + released.size() + " packages are kept.");
    }

    private static JApiCmpArchive archive(String name) {
        return new JApiCmpArchive(new File(name + ".jar"), name);
    }

    private static String simpleName(JApiClass type) {
        return type.getFullyQualifiedName().replaceAll(".*[.$]", "");
    }

    private void judge(JApiClass type) {
        judge(type, "", type);
        judge(type, " extends " + type.getSuperclass().getSuperclassOld(), type.getSuperclass());
        type.getInterfaces().forEach(face -> judge(type, " implements " + face.getFullyQualifiedName(), face));
        visible(type.getConstructors()).forEach(constructor -> {
            judge(type, ", a constructor", constructor);
            compareGenerics(constructor.getOldConstructor(), constructor.getNewConstructor());
        });
        visible(type.getMethods()).forEach(method -> {
            judge(type, "." + method.getName() + "()", method);
            compareGenerics(method.getOldMethod(), method.getNewMethod());
        });
        visible(type.getFields()).forEach(field -> {
            judge(type, "." + field.getName(), field);
            compareGenerics(field.getOldFieldOptional(), field.getNewFieldOptional());
        });
    }

    /** Those that a program could use in the release, and the new ones, which may be abstract. */
    private static <T extends JApiHasAccessModifier> Stream<T> visible(List<T> elements) {
        return elements.stream().filter(element -> element.getAccessModifier()
                .getOldModifier()
                .map(access -> access == AccessModifier.PUBLIC || access == AccessModifier.PROTECTED)
                .orElse(true));
    }

    /** Japicmp lets some changes of a type argument pass, such as that from a set of Integer to one of Long. */
    private void compareGenerics(Optional<? extends CtMember> released, Optional<? extends CtMember> present) {
        if (released.isPresent() && present.isPresent()) {
            CtMember member = released.get();
            if (!Objects.equals(member.getGenericSignature(), present.get().getGenericSignature())) {
                found.add(member.getDeclaringClass().getName() + "." + member.getName() + ": its generics changed");
            }
        }
    }

    private void judge(JApiClass type, String part, JApiCompatibility element) {
        element.getCompatibilityChanges().stream()
                .filter(change -> NEW_ABSTRACT_METHOD.contains(change.getType())
                        ? IMPLEMENTED.contains(simpleName(type))
                        : !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> found.add(type.getFullyQualifiedName() + part + ": " + change.getType()));
    }
}

package io.github.timefoldda.compatibility;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.JavaTypeVariable;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a program may rely on in some classes, one promise to a line. It reads class files, since {@code DaPhaseV2}
 * cannot be reflected on beside Timefold 1.x.
 */
final class JavaSurface {

    private static final String ROOT = "io.github.timefoldda";
    private static final List<String> PHASES = List.of(ROOT + ".DaPhase", ROOT + ".DaPhaseV2");

    private JavaSurface() {}

    static List<String> ofPlugIn() {
        ImportOption api = location -> Stream.of("internal", "demo", "compatibility")
                .noneMatch(part -> location.contains("/io/github/timefoldda/" + part + "/"));
        return new ClassFileImporter()
                .withImportOption(api).importPackages(ROOT).stream()
                        .filter(JavaSurface::isReachable)
                        .flatMap(type -> Stream.concat(of(type).stream(), customProperties(type)))
                        .toList();
    }

    static List<String> of(JavaClass type) {
        List<String> promises = new ArrayList<>();
        promises.add(" is " + kind(type) + typeParameters(type.getTypeParameters()));
        Stream.concat(type.getAllRawSuperclasses().stream(), type.getAllRawInterfaces().stream())
                .filter(parent -> isReachable(parent) && !parent.isEquivalentTo(Object.class))
                .forEach(parent -> promises.add(" is a " + parent.getName()));
        if (isExtensible(type)) {
            // In one line, so that a new abstract method breaks the promise.
            promises.add(" can be extended by writing "
                    + type.getAllMethods().stream()
                            .filter(method -> has(method, JavaModifier.ABSTRACT))
                            .map(JavaSurface::call)
                            .distinct()
                            .sorted()
                            .toList());
        }
        members(type).forEach(member -> promises.add(" has " + declaration(member, isExtensible(type))));
        return promises.stream()
                .map(promise -> ("java " + type.getName() + promise).replace(ROOT + ".", ""))
                .toList();
    }

    /** Timefold calls the public setter that has the property's name. */
    private static Stream<String> customProperties(JavaClass type) {
        if (!PHASES.contains(type.getName())) {
            return Stream.empty();
        }
        return type.getAllMethods().stream()
                .filter(method -> has(method, JavaModifier.PUBLIC)
                        && method.getName().matches("set[A-Z].*")
                        && method.getParameters().size() == 1)
                .map(setter -> "property " + type.getSimpleName() + " "
                        + Character.toLowerCase(setter.getName().charAt(3))
                        + setter.getName().substring(4) + " takes " + names(setter.getParameterTypes()));
    }

    /** With those inherited within the project, so that a member may move to a parent. */
    private static Stream<JavaMember> members(JavaClass type) {
        return type.getAllMembers().stream()
                .filter(member -> member.getOwner().equals(type)
                        || (!member.getName().equals("<init>")
                                && member.getOwner().getPackageName().startsWith(ROOT)))
                .filter(member -> isVisible(member) && !has(member, JavaModifier.SYNTHETIC))
                .filter(member -> !(member instanceof JavaMethod method && overridesObject(method)));
    }

    private static boolean overridesObject(JavaMethod method) {
        return List.of("toString()", "hashCode()", "equals(java.lang.Object)").contains(call(method));
    }

    private static String declaration(JavaMember member, boolean extensible) {
        String modifiers = (has(member, JavaModifier.PROTECTED) ? "protected " : "")
                + (has(member, JavaModifier.STATIC) ? "static " : "")
                + (has(member, JavaModifier.FINAL) && (extensible || member instanceof JavaField) ? "final " : "");
        if (member instanceof JavaField field) {
            return modifiers + field.getName() + ": " + field.getType().getName();
        }
        JavaCodeUnit code = (JavaCodeUnit) member;
        List<JavaClass> thrown = code.getExceptionTypes();
        return modifiers
                + typeParameters(code.getTypeParameters())
                + call(code)
                + (code.isConstructor() ? "" : ": " + code.getReturnType().getName())
                + (thrown.isEmpty() ? "" : " throws " + names(thrown));
    }

    private static String call(JavaCodeUnit code) {
        return (code.isConstructor() ? "new" : code.getName()) + "(" + names(code.getParameterTypes()) + ")";
    }

    private static String typeParameters(List<? extends JavaTypeVariable<?>> variables) {
        return variables.isEmpty()
                ? ""
                : variables.stream()
                        .map(variable -> (variable.getName() + " extends " + names(variable.getUpperBounds()))
                                .replace(" extends java.lang.Object", ""))
                        .collect(joining(", ", "<", ">"));
    }

    private static String names(List<? extends JavaType> types) {
        return types.stream().map(JavaType::getName).collect(joining(", "));
    }

    private static String kind(JavaClass type) {
        if (type.isInterface()) {
            return "an interface";
        }
        return has(type, JavaModifier.ABSTRACT) && !type.isEnum() ? "an abstract class" : "a class";
    }

    private static boolean isExtensible(JavaClass type) {
        return type.isInterface()
                || (!has(type, JavaModifier.FINAL)
                        && type.getConstructors().stream().anyMatch(JavaSurface::isVisible));
    }

    private static boolean isReachable(JavaClass type) {
        Optional<JavaClass> outer = type.getEnclosingClass();
        return isVisible(type) && (outer.isEmpty() || isReachable(outer.get()));
    }

    private static boolean isVisible(HasModifiers declared) {
        return has(declared, JavaModifier.PUBLIC) || has(declared, JavaModifier.PROTECTED);
    }

    private static boolean has(HasModifiers declared, JavaModifier modifier) {
        return declared.getModifiers().contains(modifier);
    }
}

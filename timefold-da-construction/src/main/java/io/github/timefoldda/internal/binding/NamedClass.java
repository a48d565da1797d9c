package io.github.timefoldda.internal.binding;

import java.lang.reflect.InvocationTargetException;

/** Instantiates a class that a custom property names. */
public final class NamedClass {

    private NamedClass() {}

    /** The domain is one of the user's classes: in a framework, only its loader may see the named one. */
    public static <Type_> Type_ instantiate(String property, String className, Class<Type_> type, Class<?> domain) {
        Text name = new Text(property, className);
        Class<?> loaded = load(name, domain);
        if (!type.isAssignableFrom(loaded)) {
            throw name.error("does not implement " + type.getName(), "name a class that does");
        }
        try {
            return type.cast(loaded.getConstructor().newInstance());
        } catch (InvocationTargetException e) {
            throw new IllegalArgumentException(
                    "The constructor of the " + property + " (" + className + ") failed.", e.getCause());
        } catch (ReflectiveOperationException e) {
            throw name.error(
                    "cannot be instantiated", "make it a public class with a public constructor without arguments");
        }
    }

    private static Class<?> load(Text name, Class<?> domain) {
        try {
            return Class.forName(name.value(), true, domain.getClassLoader());
        } catch (ClassNotFoundException notBesideTheDomain) {
            try {
                return Class.forName(name.value(), true, Thread.currentThread().getContextClassLoader());
            } catch (ClassNotFoundException e) {
                throw name.error("is not on the class path", "give its full name, with $ before a nested class");
            }
        }
    }
}

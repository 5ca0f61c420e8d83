package io.github.gjsp.acceptance;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** All that a user's program or script can rely on, as one line for each fact. */
final class PublicApi {
    /** Marks a method that users' own classes must have, so that a new one would break them. */
    static final String TO_IMPLEMENT = " (users implement this)";

    private final Set<String> lines = new TreeSet<>();

    private PublicApi() {}

    static Set<String> lines() throws ReflectiveOperationException {
        PublicApi api = new PublicApi();
        for (Path classes : Project.libraryClasses()) {
            Set<String> exported = Project.exportedPackages(classes);
            for (String name : Project.classNames(classes)) {
                Class<?> type = Class.forName(name, false, PublicApi.class.getClassLoader());
                if (exported.contains(type.getPackageName()) && isPublic(type)) {
                    api.add(type);
                }
            }
        }
        new CommandLine(Class.forName("io.github.gjsp.cli.Main"))
                .getSubcommands()
                .forEach(api::add);
        return api.lines;
    }

    private static boolean isPublic(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isPublic(type.getEnclosingClass()));
    }

    private void add(String name, CommandLine command) {
        CommandSpec spec = command.getCommandSpec();
        spec.options()
                .forEach(option -> lines.add("gjsp " + name + ": " + String.join(" ", option.names()) + " takes "
                        + option.arity() + (option.required() ? TO_IMPLEMENT : "")));
        spec.positionalParameters()
                .forEach(parameter -> lines.add("gjsp " + name + ": " + parameter.paramLabel() + " at "
                        + parameter.index() + (parameter.required() ? TO_IMPLEMENT : "")));
    }

    private void add(Class<?> type) throws IllegalAccessException {
        String owner = type.getName().replace("io.github.gjsp.", "") + ": ";
        lines.add(owner
                + (type.isSealed() ? "sealed " : "")
                + type.toGenericString().replace(" " + type.getName(), "").replace("sealed ", ""));
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .map(Type::getTypeName)
                .forEach(parent -> lines.add(owner + "is a " + shortened(parent, type)));
        for (Method method : type.getDeclaredMethods()) {
            boolean forUsers = Modifier.isAbstract(method.getModifiers()) && !type.isSealed();
            add(
                    owner,
                    method,
                    method.toGenericString().replaceAll("abstract |default ", "") + (forUsers ? TO_IMPLEMENT : ""));
        }
        for (Constructor<?> constructor : type.getDeclaredConstructors()) {
            add(owner, constructor, constructor.toGenericString());
        }
        for (Field field : type.getFields()) {
            add(owner, field, field.toGenericString());
        }
    }

    private void add(String owner, Member member, String signature) {
        if (Modifier.isPublic(member.getModifiers())
                && !member.isSynthetic()
                && !Set.of("toString", "equals", "hashCode").contains(member.getName())) {
            lines.add(owner + shortened(signature, member.getDeclaringClass()));
        }
    }

    private static String shortened(String signature, Class<?> owner) {
        return signature
                .replace(" " + owner.getName() + ".", " ")
                .replace("public ", "")
                .replaceAll("io\\.github\\.gjsp\\.|java\\.(lang|util)\\.", "");
    }
}

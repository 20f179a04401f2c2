package guidetube.release;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import guidetube.cli.Main;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.platform.commons.support.ReflectionSupport;
import picocli.CommandLine;

/**
 * Lists what the guidetube on the class path offers, one line for each type, member, command, option and route. To store
 * a release's signatures, run it with the file to write as its argument.
 */
public final class Surface {
    static final String TYPE = "type ";

    /** A method that a user's class must have in order to implement an interface. */
    static final String ABSTRACT = "abstract ";

    private Surface() {}

    public static void main(String[] args) throws Exception {
        Files.writeString(Path.of(args[0]), String.join("\n", lines()) + "\n");
    }

    static SortedSet<String> lines() throws Exception {
        var product = Main.class.getProtectionDomain().getCodeSource().getLocation();
        var lines = new TreeSet<String>();
        ReflectionSupport.findAllClassesInPackage("guidetube", Surface::isPromised, name -> true).stream()
                .filter(type ->
                        type.getProtectionDomain().getCodeSource().getLocation().sameFile(product))
                .flatMap(Surface::signatures)
                .forEach(lines::add);
        commands(new CommandLine(Main.class), "guidetube").forEach(lines::add);
        routes().forEach(lines::add);
        return lines;
    }

    /** The annotation is matched by name, because the first release does not have it. */
    private static boolean isPromised(Class<?> type) {
        return isVisible(type.getModifiers())
                && Stream.of(type.getAnnotations())
                        .noneMatch(mark -> mark.annotationType().getName().equals("guidetube.Internal"))
                && (type.getEnclosingClass() == null || isPromised(type.getEnclosingClass()));
    }

    private static Stream<String> signatures(Class<?> type) {
        String name = type.getName();
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(),
                        type.getDeclaredFields(),
                        type.getDeclaredMethods(),
                        type.getFields(),
                        type.getMethods())
                .flatMap(Stream::of)
                .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
                .filter(member -> member.getDeclaringClass().getName().startsWith("guidetube."))
                .map(member -> "member " + name + " " + signature(member));
        Stream<String> supertypes = supertypes(type)
                .filter(parent -> isVisible(parent.getModifiers()))
                .filter(parent -> parent.getName().startsWith("guidetube.") || isDeclaredBy(type, parent))
                .map(parent -> "subtype " + name + " of " + parent.getName());
        Stream<String> obligations = Stream.of(type.getMethods())
                .filter(method -> type.isInterface() && !type.isSealed() && Modifier.isAbstract(method.getModifiers()))
                .map(method -> ABSTRACT + name + " " + signature(method));
        return Stream.of(Stream.of(TYPE + name), members, supertypes, obligations)
                .flatMap(lines -> lines);
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.<Class<?>>ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    /** What a JDK class extends in its turn differs between JDKs, and is no promise of ours. */
    private static boolean isDeclaredBy(Class<?> type, Class<?> parent) {
        return List.of(type.getInterfaces()).contains(parent)
                || (parent == type.getSuperclass()
                        && !List.of(Object.class, Record.class, Enum.class).contains(parent));
    }

    private static String signature(Member member) {
        String access = (Modifier.isProtected(member.getModifiers()) ? "protected " : "")
                + (Modifier.isStatic(member.getModifiers()) ? "static " : "");
        if (member instanceof Field field) {
            return access + field.getName() + ": " + field.getGenericType().getTypeName();
        }
        if (member instanceof Method method) {
            return access + method.getName() + parameters(method) + ": "
                    + method.getGenericReturnType().getTypeName();
        }
        return access + "new" + parameters((Constructor<?>) member);
    }

    private static String parameters(Executable executable) {
        return Stream.of(executable.getGenericParameterTypes())
                .map(Type::getTypeName)
                .collect(Collectors.joining(", ", "(", ")"));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Stream<String> commands(CommandLine command, String words) {
        return Stream.of(
                        Stream.of("command " + words),
                        command.getCommandSpec().optionsMap().keySet().stream()
                                .map(option -> "option " + words + " " + option),
                        command.getSubcommands().entrySet().stream()
                                .flatMap(sub -> commands(sub.getValue(), words + " " + sub.getKey())))
                .flatMap(lines -> lines);
    }

    /** Read from openapi.yaml, which {@code ContractTest} holds equal to the routes that are served. */
    private static Stream<String> routes() throws IOException {
        try (InputStream file = Objects.requireNonNull(Main.class.getResourceAsStream("/openapi.yaml"))) {
            return new YAMLMapper()
                    .readTree(file)
                    .get("paths")
                    .propertyStream()
                    .flatMap(path -> path.getValue()
                            .propertyStream()
                            .filter(operation -> operation.getValue().has("operationId"))
                            .map(operation -> "route " + operation.getKey().toUpperCase(Locale.ROOT) + " "
                                    + path.getKey().replaceAll("\\{\\w+}", "{}")));
        }
    }
}

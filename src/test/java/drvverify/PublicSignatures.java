package drvverify;

import java.io.IOException;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** What a type offers to code outside its package, a line for each thing that such code may rely on. */
final class PublicSignatures {
    private PublicSignatures() {}

    /** Prints the promises of a release, given its folder of classes, which must come first on the class path. */
    public static void main(String[] args) throws IOException, ClassNotFoundException {
        Path root = Path.of(args[0]);
        List<String> names;
        try (Stream<Path> files = Files.walk(root)) {
            names = files.map(file -> root.relativize(file).toString())
                    .filter(name -> name.endsWith(".class") && !name.contains("Vector"))
                    .map(name -> name.replaceFirst("\\.class$", "").replaceAll("[/\\\\]", "."))
                    .sorted()
                    .toList();
        }
        for (String name : names) {
            promised(name).forEach(System.out::println);
        }
    }

    /** Each line begins with the type's name. There are none for a type that is hidden. */
    static List<String> of(String name) throws ClassNotFoundException {
        return lines(load(name), member -> true);
    }

    /** Without the types and members that are marked as internal. */
    static List<String> promised(String name) throws ClassNotFoundException {
        Class<?> type = load(name);
        return isInternal(type) ? List.of() : lines(type, member -> !isMarked((AnnotatedElement) member));
    }

    static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, false, PublicSignatures.class.getClassLoader());
    }

    static boolean isInternal(Class<?> type) {
        return !isVisible(type)
                || isMarked(type)
                || (type.getEnclosingClass() != null && isInternal(type.getEnclosingClass()));
    }

    private static boolean isMarked(AnnotatedElement element) {
        API mark = element.getAnnotation(API.class);
        return mark != null && mark.status() == API.Status.INTERNAL;
    }

    private static List<String> lines(Class<?> type, Predicate<Member> listed) {
        if (!isVisible(type)) {
            return List.of();
        }
        Stream<String> members = Stream.<Member[]>of(type.getConstructors(), type.getFields(), type.getMethods())
                .flatMap(Arrays::stream)
                .filter(member -> !member.isSynthetic()
                        && member.getDeclaringClass().getName().startsWith("drvverify."))
                .filter(listed)
                .map(PublicSignatures::describe);
        Stream<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(parent -> !parent.equals(Object.class))
                .filter(parent -> !(parent instanceof Class<?> plain) || isVisible(plain))
                .map(parent -> "is " + parent.getTypeName());
        String kind = type.isInterface() ? (type.isSealed() ? "sealed interface" : "interface") : "class";
        return Stream.concat(Stream.of(kind), Stream.concat(supertypes, members).sorted())
                .map(line -> type.getName() + " " + line)
                .distinct()
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static String describe(Member member) {
        String modifiers = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.ABSTRACT));
        if (member instanceof Field field) {
            return (modifiers + " " + field.getGenericType().getTypeName() + " " + field.getName()).strip();
        }
        Executable code = (Executable) member;
        String head = code instanceof Method method
                ? method.getGenericReturnType().getTypeName() + " " + method.getName()
                : "new";
        String thrown = code.getExceptionTypes().length == 0 ? "" : " throws " + names(code.getGenericExceptionTypes());
        return (modifiers + " " + head + "(" + names(code.getGenericParameterTypes()) + ")" + thrown).strip();
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", "));
    }
}

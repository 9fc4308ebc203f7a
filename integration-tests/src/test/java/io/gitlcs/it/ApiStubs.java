package io.gitlcs.it;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes what other programs can see of a class as source that compiles and does nothing. */
final class ApiStubs {
  private static final int VISIBLE = Modifier.PUBLIC | Modifier.PROTECTED;
  private static final int KEPT = VISIBLE | Modifier.STATIC | Modifier.FINAL | Modifier.ABSTRACT;

  private ApiStubs() {}

  static String source(Class<?> type) {
    return "// Written by scripts/record-api.\npackage "
        + type.getPackageName()
        + ";\n\n"
        + declaration(type);
  }

  private static String declaration(Class<?> type) {
    List<String> members = new ArrayList<>();
    if (type.isEnum()) {
      Stream<Field> constants = Stream.of(type.getFields()).filter(Field::isEnumConstant);
      members.add(constants.map(Field::getName).collect(joining(", ", "", ";")));
    } else if (!type.isInterface()) {
      members.addAll(constructors(type));
    }
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()) && !field.isEnumConstant())
        .map(ApiStubs::field)
        .sorted()
        .forEach(members::add);
    Stream.of(type.getDeclaredMethods())
        .filter(method -> isVisible(method.getModifiers()) && !method.isSynthetic())
        .filter(method -> !(type.isEnum() && method.getName().matches("values|valueOf")))
        .sorted(comparing(Method::getName).thenComparing(Method::toString))
        .map(ApiStubs::method)
        .forEach(members::add);
    Stream.of(type.getDeclaredClasses())
        .filter(nested -> isVisible(nested.getModifiers()))
        .sorted(comparing(Class::getName))
        .map(nested -> declaration(nested).stripTrailing())
        .forEach(members::add);
    return heading(type) + " {\n" + String.join("\n", members).indent(2) + "}\n";
  }

  private static String heading(Class<?> type) {
    String name = type.getSimpleName() + typeParameters(type.getTypeParameters());
    String visibility = Modifier.toString(type.getModifiers() & VISIBLE);
    String parents =
        list(type.isInterface() ? " extends " : " implements ", type.getGenericInterfaces());
    if (type.isInterface() || type.isEnum()) {
      return visibility + (type.isEnum() ? " enum " : " interface ") + name + parents;
    } else if (type.isRecord()) {
      Function<RecordComponent, String> component =
          c -> name(c.getGenericType()) + " " + c.getName();
      String components =
          Stream.of(type.getRecordComponents()).map(component).collect(joining(", "));
      return visibility + " record " + name + "(" + components + ")" + parents;
    }
    Type parent = type.getGenericSuperclass();
    return Modifier.toString(type.getModifiers() & KEPT)
        + " class "
        + name
        + (parent.equals(Object.class) ? "" : " extends " + name(parent))
        + parents;
  }

  private static List<String> constructors(Class<?> type) {
    Class<?>[] delegate =
        type.isRecord()
            ? Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .toArray(Class[]::new)
            : Stream.of(type.getSuperclass().getDeclaredConstructors())
                .filter(constructor -> isVisible(constructor.getModifiers()))
                .min(comparing(Constructor<?>::getParameterCount).thenComparing(Object::toString))
                .orElseThrow()
                .getParameterTypes();
    String arguments = Stream.of(delegate).map(ApiStubs::zero).collect(joining(", "));
    String call = (type.isRecord() ? "this(" : "super(") + arguments + ");";
    String body = delegate.length == 0 ? " {}" : " { " + call + " }";
    List<String> visible =
        Stream.of(type.getDeclaredConstructors())
            .filter(constructor -> isVisible(constructor.getModifiers()))
            .filter(c -> !(type.isRecord() && Arrays.equals(c.getParameterTypes(), delegate)))
            .map(constructor -> signature(constructor, type.getSimpleName()) + body)
            .sorted()
            .toList();
    boolean wouldGetADefault = visible.isEmpty() && !type.isRecord();
    return wouldGetADefault ? List.of("private " + type.getSimpleName() + "()" + body) : visible;
  }

  private static String field(Field field) {
    String declared = name(field.getGenericType()) + " " + field.getName();
    return Modifier.toString(field.getModifiers() & KEPT)
        + " "
        + declared
        + " = "
        + zero(field.getType())
        + ";";
  }

  private static String method(Method method) {
    String declared = name(method.getGenericReturnType()) + " " + method.getName();
    String body = Modifier.isAbstract(method.getModifiers()) ? ";" : " { throw null; }";
    return (method.isDefault() ? "default " : "") + signature(method, declared) + body;
  }

  private static String signature(Executable member, String typeAndName) {
    Type[] types = member.getGenericParameterTypes();
    String parameters =
        IntStream.range(0, types.length)
            .mapToObj(i -> name(types[i]) + " p" + i)
            .collect(joining(", "));
    return Modifier.toString(member.getModifiers() & KEPT)
        + typeParameters(member.getTypeParameters())
        + " "
        + typeAndName
        + "("
        + (member.isVarArgs() ? parameters.replaceFirst("\\[]( p\\d+)$", "...$1") : parameters)
        + ")"
        + list(" throws ", member.getGenericExceptionTypes());
  }

  private static String typeParameters(TypeVariable<?>[] variables) {
    Function<TypeVariable<?>, String> bounded =
        v ->
            v
                + Stream.of(v.getBounds())
                    .map(ApiStubs::name)
                    .collect(joining(" & ", " extends ", ""));
    return variables.length == 0
        ? ""
        : Stream.of(variables).map(bounded).collect(joining(", ", " <", ">"));
  }

  private static String list(String keyword, Type[] types) {
    return types.length == 0
        ? ""
        : Stream.of(types).map(ApiStubs::name).collect(joining(", ", keyword, ""));
  }

  private static String zero(Class<?> type) {
    return type == boolean.class
        ? "false"
        : "(" + name(type) + ") " + (type.isPrimitive() ? "0" : "null");
  }

  private static String name(Type type) {
    return type.getTypeName().replace('$', '.');
  }

  private static boolean isVisible(int modifiers) {
    return (modifiers & VISIBLE) != 0;
  }
}

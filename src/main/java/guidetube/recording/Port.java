package guidetube.recording;

import guidetube.loop.LoopPorts;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One interface of {@link LoopPorts}, or one that a port returns, such as a future. Recording and replay both stand in
 * for it with a proxy, so a new port or a new method needs no code here.
 */
final class Port {
    /** What a proxy does with a call. */
    interface Handler {
        @Nullable
        Object handle(Operation operation, @Nullable Object[] arguments) throws Throwable;
    }

    /**
     * One method of a port.
     *
     * @param name as in a recording, such as "drive.moveTo"
     * @param arguments their types; null for one that is not recorded
     * @param result null if none is recorded
     * @param returned the port that it returns in place of a value
     */
    record Operation(
            String name,
            Method method,
            List<@Nullable Type> arguments,
            @Nullable Type result,
            @Nullable Port returned) {}

    private record Dispatcher(Port port, Handler handler) implements InvocationHandler {
        private static final Object[] NONE = {};

        @Override
        public @Nullable Object invoke(Object proxy, Method method, @Nullable Object @Nullable [] arguments)
                throws Throwable {
            Operation operation = port.operations.get(method);
            return operation == null
                    ? method.invoke(this, arguments) // One of Object's own.
                    : handler.handle(operation, arguments == null ? NONE : arguments);
        }
    }

    /** What stands in for a port. The original is null in a replay. */
    interface Substitute {
        Object of(Port port, @Nullable Object original);
    }

    private static final Map<String, Port> BY_NAME = new HashMap<>();

    static {
        describe(LoopPorts.class);
    }

    private final String name;
    private final Class<?> type;
    private final Map<Method, Operation> operations = new HashMap<>();

    private Port(String name, Type declared) {
        this.name = name;
        type = Codecs.raw(declared);
        for (Method method : type.getMethods()) {
            if (!Modifier.isStatic(method.getModifiers()) && (type != Future.class || isPolling(method))) {
                operations.put(method, operation(method, declared));
            }
        }
    }

    static Port named(String name) {
        return Objects.requireNonNull(BY_NAME.get(name), name);
    }

    static List<Operation> allOperations() {
        return BY_NAME.values().stream()
                .flatMap(port -> port.operations.values().stream())
                .toList();
    }

    /** The port that an object stands in for, if it does. */
    static @Nullable Port behind(Object object) {
        return Proxy.isProxyClass(object.getClass())
                        && Proxy.getInvocationHandler(object) instanceof Dispatcher dispatcher
                ? dispatcher.port
                : null;
    }

    static LoopPorts substituteAll(@Nullable LoopPorts originals, Substitute substitute) {
        return (LoopPorts) substituteIn(LoopPorts.class, originals, substitute);
    }

    String name() {
        return name;
    }

    Object proxy(Handler handler) {
        return Proxy.newProxyInstance(
                Port.class.getClassLoader(), new Class<?>[] {type}, new Dispatcher(this, handler));
    }

    private static void describe(Class<?> bundle) {
        for (RecordComponent component : bundle.getRecordComponents()) {
            if (component.getType().isRecord()) {
                describe(component.getType());
            } else {
                register(component.getName(), component.getGenericType());
            }
        }
    }

    private static Port register(String name, Type declared) {
        var port = new Port(name, declared);
        BY_NAME.put(name, port);
        return port;
    }

    private static Object substituteIn(Class<?> bundle, @Nullable Object originals, Substitute substitute) {
        RecordComponent[] components = bundle.getRecordComponents();
        try {
            List<Object> parts = new ArrayList<>();
            for (RecordComponent component : components) {
                Object original =
                        originals == null ? null : component.getAccessor().invoke(originals);
                parts.add(
                        component.getType().isRecord()
                                ? substituteIn(component.getType(), original, substitute)
                                : substitute.of(named(component.getName()), original));
            }
            return RecordCodec.canonicalConstructor(bundle).newInstance(parts.toArray());
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The loop never waits for a future, and cancels none. */
    private static boolean isPolling(Method method) {
        return method.getParameterCount() == 0 && List.of("isDone", "get").contains(method.getName());
    }

    private Operation operation(Method method, Type declared) {
        String fullName = name + "." + method.getName();
        // A computation that is handed to the worker is not recorded. Its result is.
        List<@Nullable Type> arguments = Arrays.stream(method.getGenericParameterTypes())
                .<@Nullable Type>map(argument -> Codecs.raw(argument) == Supplier.class ? null : argument)
                .toList();
        Type result = method.getGenericReturnType();
        if (result instanceof TypeVariable) {
            result = Codecs.argument(declared, 0);
        }
        Class<?> raw = Codecs.raw(result);
        if (raw == Future.class
                || (raw.isInterface() && !raw.isSealed() && raw.getName().startsWith("guidetube."))) {
            return new Operation(fullName, method, arguments, null, register(fullName, result));
        }
        boolean noValue = raw == void.class || result instanceof WildcardType;
        return new Operation(fullName, method, arguments, noValue ? null : result, null);
    }
}

package guidetube.cli;

import java.lang.invoke.MethodHandleProxies;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns Ctrl-C, and the other signals that end a process, into an orderly stop. A shutdown hook would not do: it races
 * with the serial library's own, which closes the port that the halt has to go out on.
 */
final class Signals implements AutoCloseable {
    private final Map<Object, Object> earlierHandlers = new LinkedHashMap<>();
    private final Method handle;

    /** The JDK keeps sun.misc.Signal for this use, but naming it in source is a warning that cannot be suppressed. */
    Signals(Runnable action) {
        try {
            Class<?> signalType = Class.forName("sun.misc.Signal");
            Class<?> handlerType = Class.forName("sun.misc.SignalHandler");
            handle = signalType.getMethod("handle", signalType, handlerType);
            var run =
                    MethodHandles.publicLookup().findVirtual(Runnable.class, "run", MethodType.methodType(void.class));
            Object handler = MethodHandleProxies.asInterfaceInstance(
                    handlerType, MethodHandles.dropArguments(run.bindTo(action), 0, signalType));
            boolean windows = System.getProperty("os.name").startsWith("Windows");
            for (String name : windows ? List.of("INT", "TERM") : List.of("INT", "TERM", "HUP")) {
                Object signal = signalType.getConstructor(String.class).newInstance(name);
                earlierHandlers.put(signal, handle.invoke(null, signal, handler));
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("this JVM does not let a program handle signals", e);
        }
    }

    @Override
    public void close() {
        try {
            for (Map.Entry<Object, Object> earlier : earlierHandlers.entrySet()) {
                handle.invoke(null, earlier.getKey(), earlier.getValue());
            }
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}

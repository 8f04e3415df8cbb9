package lpm.cli.terminal;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * While it is open, the first Ctrl-C cancels a solve instead of ending the process. A second one
 * ends it as usual.
 *
 * <p>A shutdown hook would not do, as it cannot stop the shutdown. {@code sun.misc.Signal} is kept
 * by the JDK for this use, but naming it is a warning that cannot be suppressed; hence reflection.
 */
public final class CtrlC implements AutoCloseable {
  /**
   * One Ctrl-C can arrive twice: {@code timeout} signals both the process and its group, and many
   * wrappers pass on a signal that the terminal has sent to their child too.
   */
  private static final long ECHO_MILLISECONDS = 500;

  private final AtomicBoolean isPressed = new AtomicBoolean();
  private @Nullable Object previousHandler;

  /** Takes over the signal, where the platform allows that, and runs something at the first one. */
  public CtrlC(Runnable cancel) {
    this(cancel, () -> {});
  }

  /** Does the same, and tells when a second one would end the process. */
  CtrlC(Runnable cancel, Runnable offerTheSecond) {
    // Each signal gets a thread of its own, which does not keep the process alive.
    InvocationHandler onSignal =
        (proxy, method, arguments) -> {
          if (!isPressed.getAndSet(true)) {
            cancel.run();
            Thread.sleep(ECHO_MILLISECONDS);
            close();
            offerTheSecond.run();
          }
          return null;
        };
    try {
      Class<?>[] types = {Class.forName("sun.misc.SignalHandler")};
      previousHandler =
          install(Proxy.newProxyInstance(getClass().getClassLoader(), types, onSignal));
    } catch (ReflectiveOperationException unavailable) {
      // As under -Xrs: Ctrl-C then ends the process at once.
    }
  }

  /** Gives the signal back. */
  @Override
  public synchronized void close() {
    try {
      if (previousHandler != null) {
        install(previousHandler);
      }
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a signal handler that was installed cannot be removed", e);
    }
    previousHandler = null;
  }

  private static Object install(Object handler) throws ReflectiveOperationException {
    Class<?> signal = Class.forName("sun.misc.Signal");
    Method handle = signal.getMethod("handle", signal, Class.forName("sun.misc.SignalHandler"));
    return handle.invoke(null, signal.getConstructor(String.class).newInstance("INT"), handler);
  }
}

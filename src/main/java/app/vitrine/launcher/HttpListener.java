package app.vitrine.launcher;

import fish.payara.micro.boot.PayaraMicroBoot;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Collection;

/**
 * Keeps the site's port closed unless the site can answer. Payara listens before it deploys the WAR and after it
 * undeploys it, and answers 404 or 500 meanwhile, which makes crawlers drop pages. So its listener starts on a spare
 * port of the loopback interface, and is moved. Payara has no API for that, and its classes are in a loader of their
 * own, hence the reflection.
 */
final class HttpListener {
    private final ClassLoader payara;
    private final Object transport;

    HttpListener(PayaraMicroBoot server) throws ReflectiveOperationException {
        payara = server.getClass().getClassLoader();
        Object grizzly = service("com.sun.enterprise.v3.services.impl.GrizzlyService");
        Method byName = grizzly.getClass().getDeclaredMethod("getNetworkProxy", String.class);
        byName.setAccessible(true);
        Object listener = call(byName.invoke(grizzly, "http-listener"), "getUnderlyingListener");
        transport = call(listener, "getTransport");
    }

    InetSocketAddress spareAddress() throws ReflectiveOperationException {
        Field sockets = transport.getClass().getDeclaredField("serverConnections");
        sockets.setAccessible(true);
        return (InetSocketAddress)
                call(((Collection<?>) sockets.get(transport)).iterator().next(), "getLocalAddress");
    }

    /** Listens there, and nowhere else, until the server begins to stop. */
    void moveTo(InetSocketAddress address) throws ReflectiveOperationException {
        closeBeforeUndeploying();
        call(transport, "unbindAll");
        transport.getClass().getMethod("bind", SocketAddress.class).invoke(transport, address);
    }

    /** A shutdown hook would race with Payara's own, while this event is handled before Payara goes on. */
    private void closeBeforeUndeploying() throws ReflectiveOperationException {
        Class<?> type = payara.loadClass("org.glassfish.api.event.EventListener");
        Object stopping = payara.loadClass("org.glassfish.api.event.EventTypes")
                .getField("PREPARE_SHUTDOWN")
                .get(null);
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getDeclaringClass() == Object.class) {
                return method.getName().equals("equals") ? proxy == arguments[0] : method.invoke(this);
            }
            // This also closes the connections that are kept alive.
            return call(arguments[0], "type").equals(stopping) ? call(transport, "shutdownNow") : null;
        };
        Object events = service("org.glassfish.api.event.Events");
        events.getClass()
                .getMethod("register", type)
                .invoke(events, Proxy.newProxyInstance(payara, new Class<?>[] {type}, handler));
    }

    private Object service(String type) throws ReflectiveOperationException {
        return payara.loadClass("org.glassfish.internal.api.Globals")
                .getMethod("get", Class.class)
                .invoke(null, payara.loadClass(type));
    }

    private static Object call(Object target, String method) throws ReflectiveOperationException {
        return target.getClass().getMethod(method).invoke(target);
    }
}

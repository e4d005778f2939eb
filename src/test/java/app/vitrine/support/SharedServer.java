package app.vitrine.support;

import fish.payara.arquillian.container.payara.managed.PayaraMicroDeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeployableContainer;
import org.jboss.arquillian.container.spi.client.container.DeploymentException;
import org.jboss.arquillian.container.spi.client.protocol.metadata.ProtocolMetaData;
import org.jboss.arquillian.core.spi.LoadableExtension;
import org.jboss.shrinkwrap.api.Archive;

/** One Payara Micro for all test classes. The stock adapter starts a new one for each, at ten seconds a time. */
public class SharedServer extends PayaraMicroDeployableContainer {
    // Static, as Failsafe starts Arquillian anew for each class that it hands to a JVM.
    private static ProtocolMetaData running;

    /** Puts this in the stock adapter's place. */
    public static class Extension implements LoadableExtension {
        @Override
        public void register(ExtensionBuilder builder) {
            // For arquillian.xml. On a port that Payara picks itself, the site would not know its own address.
            System.setProperty("free.port", Integer.toString(Installation.freePort()));
            System.setProperty("VITRINE_DATA", ServerTest.DATA.toString());
            builder.override(DeployableContainer.class, PayaraMicroDeployableContainer.class, SharedServer.class);
        }
    }

    @Override
    public ProtocolMetaData deploy(Archive<?> archive) throws DeploymentException {
        if (running == null) {
            org.assertj.core.util.Files.delete(ServerTest.DATA.toFile());
            running = super.deploy(archive);
            Runtime.getRuntime()
                    .addShutdownHook(
                            new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        }
        return running;
    }

    @Override
    public void undeploy(Archive<?> archive) {
        // The next test class uses it too.
    }
}

package org.plumbline.ui.session;

import org.eclipse.ui.services.AbstractServiceFactory;
import org.eclipse.ui.services.IServiceLocator;

/** Makes the session a service of the workbench, which also disposes of it. */
public final class SessionFactory extends AbstractServiceFactory {
    @Override
    @SuppressWarnings("rawtypes") // the platform's signature
    public Object create(Class type, IServiceLocator parent, IServiceLocator locator) {
        Session inherited = parent == null ? null : parent.getService(Session.class);
        return inherited != null ? inherited : new Session();
    }
}

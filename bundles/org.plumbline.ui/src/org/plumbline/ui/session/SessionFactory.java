package org.plumbline.ui.session;

/** Makes the session a service of the workbench, which also disposes of it. */
public final class SessionFactory extends org.eclipse.ui.services.AbstractServiceFactory {
    @Override @SuppressWarnings("rawtypes") // the platform's signature
    public Object create(Class type, org.eclipse.ui.services.IServiceLocator parent, org.eclipse.ui.services.IServiceLocator locator) {
        Session inherited = parent == null ? null : parent.getService(Session.class);
        return inherited != null ? inherited : new Session();
    }
}

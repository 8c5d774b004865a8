package org.plumbline.model.message;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * The messages of a bundle or a plug-in, as a service. Register it as an estimator is registered, and
 * {@code plumbline explain} knows its codes.
 */
public interface MessageCatalogue {
    /** A few words on what the messages are about, which tell them from those of the same code in other catalogues. */
    String title();

    /** All entries. Unless this is overridden, they are the public constants of the type {@link Message} in a public class. */
    default List<Message> messages() {
        List<Message> found = new ArrayList<>();
        for (Field field : getClass().getFields()) {
            if (field.getType() == Message.class && Modifier.isStatic(field.getModifiers())) {
                try {
                    found.add((Message) Objects.requireNonNull(field.get(null)));
                } catch (IllegalAccessException hidden) {
                    throw new IllegalStateException(getClass().getName() + " must be public", hidden);
                }
            }
        }
        return found;
    }
}

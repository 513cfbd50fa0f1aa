package allot.web;

import io.quarkus.qute.TemplateInstance;

/** A method of a {@code @CheckedTemplate} class that draws a whole answer from a view. */
@FunctionalInterface
public interface PageTemplate<V> {

    TemplateInstance instance(Page page, V view);
}

package guidetube.check;

import guidetube.Internal;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** What an input means, for the template and the sheet. It must be above 0 unless it names its least value. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
@Internal
public @interface DesignInput {
    /** With {@link #LARGEST}, wide enough for any machine and narrow enough that no power overflows. */
    double SMALLEST = 1e-9;

    double LARGEST = 1e9;

    String value();

    double least() default SMALLEST;

    double most() default LARGEST;
}

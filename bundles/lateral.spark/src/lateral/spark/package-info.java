/** The job for Apache Spark, which plans the products of a catalogue on many machines. */
@NonNullByDefault
package lateral.spark;

import org.eclipse.jdt.annotation.NonNullByDefault;

package lateral.run.catalogue;

import java.util.List;
import lateral.run.InputFile;
import lateral.run.Request;

/** Keeps finished products outside the process, so that a run that was stopped or killed can be resumed. */
public interface ProductJournal {
    /** Keeps nothing. */
    ProductJournal NONE = new ProductJournal() {
        @Override
        public List<ProductResult> open(Request request, List<InputFile> inputs) {
            return List.of();
        }

        @Override
        public void add(ProductResult finished) {
            // There is nowhere to keep it.
        }
    };

    /** Called once, before any product is solved. Returns those that the same request finished on the same inputs. */
    List<ProductResult> open(Request request, List<InputFile> inputs);

    /** Called from several threads. A journal that cannot be written must not end the run. */
    void add(ProductResult finished);
}

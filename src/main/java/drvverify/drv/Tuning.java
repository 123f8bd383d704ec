package drvverify.drv;

import java.util.function.Consumer;

/** The settings as one reconstruction reads them. It records which constants were read. */
final class Tuning {
    private final DrvSettings settings;
    private final Consumer<Constant> read;

    Tuning(DrvSettings settings, Consumer<Constant> read) {
        this.settings = settings;
        this.read = read;
    }

    double get(Constant constant) {
        read.accept(constant);
        return settings.get(constant);
    }

    int count(Constant constant) {
        return (int) get(constant);
    }

    boolean adaptiveFilter() {
        return settings.adaptiveFilter();
    }

    boolean has(MethodPart part) {
        return !settings.removed().contains(part);
    }
}

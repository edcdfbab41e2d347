package app.plumbline.cli;

import app.plumbline.workbench.Release;
import picocli.CommandLine.IVersionProvider;

/** Answers {@code --version}. */
final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
        return new String[] {Release.name()};
    }
}
